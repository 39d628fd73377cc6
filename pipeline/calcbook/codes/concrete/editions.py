"""What differs between the 2011 and 2023 concrete codes. The checks take an edition as data."""

from dataclasses import dataclass

from calcbook.codes.concrete import column, joint
from calcbook.codes.src.joint import x_edge
from calcbook.formula import Citation, Equation, Limit, Lookup, Note, Strength


@dataclass(frozen=True)
class ConcreteEdition:
    confinement: column.Confinement
    heavy_load_rules: bool
    strong_column_cite: Citation
    at_joint_centre: bool
    joint_width: tuple[Equation, ...]
    gamma: Lookup
    gamma_by_continuity: bool
    joint_strength: Equation
    joint_shear: Strength
    joint_limits: tuple[Limit, ...]
    hooks: Note
    hooks_out: Note
    heads: tuple[Note, ...]
    hinge_limits: tuple[Limit, ...]


EDITIONS = {
    "2011": ConcreteEdition(
        confinement=column.CONFINEMENT_2011,
        heavy_load_rules=False,
        strong_column_cite=joint.OLD,
        at_joint_centre=True,
        joint_width=(joint.b_j_2011, joint.A_j_2011),
        gamma=joint.gamma_2011,
        gamma_by_continuity=False,
        joint_strength=joint.V_n_2011,
        joint_shear=joint.shear_2011,
        joint_limits=(),
        hooks=joint.HOOKS_IN_CORE,
        hooks_out=joint.HOOKS_IN_CORE,
        heads=(joint.HEADS_NOT_COVERED,),
        hinge_limits=(joint.hinge_2011,),
    ),
    "2023": ConcreteEdition(
        confinement=column.CONFINEMENT_2023,
        heavy_load_rules=True,
        strong_column_cite=joint.STRONG_CITE,
        at_joint_centre=False,
        joint_width=(x_edge, joint.x_far, joint.b_j_2023, joint.A_j_2023),
        gamma=joint.gamma_2023,
        gamma_by_continuity=True,
        joint_strength=joint.V_n_2023,
        joint_shear=joint.shear_2023,
        joint_limits=(joint.depth,),
        hooks=joint.HOOKS_IN,
        hooks_out=joint.HOOKS_OUT,
        heads=(),
        hinge_limits=(joint.hinge_2023, joint.supported_bars),
    ),
}
