import json
import subprocess
import sys

import pytest

import calcbook
from projects import ENCASED, INPUTS, column_tables, run, write


@pytest.mark.parametrize(
    ("tables", "status", "code"),
    [
        (column_tables(), "OK", 0),
        (column_tables(ENCASED | {"fc": 450}), "WARN", 0),
        (column_tables(forces=[]), "INCOMPLETE", 1),
        (column_tables(forces={"Pu": 5000}), "NG", 1),
    ],
)
def test_exit_statuses(tables, status, code, tmp_path):
    write(tmp_path, **tables)
    summary, data = run("check", tmp_path), run("check", tmp_path, "--json")
    assert (summary.exit_code, data.exit_code, json.loads(data.stdout)["status"]) == (code, code, status)
    assert summary.stdout.endswith(f"{status}\n")
    assert [run("build", tmp_path, "-o", tmp_path / "out", *strict).exit_code for strict in ([], ["--strict"])] == [
        0,
        code,
    ]
    assert json.loads((tmp_path / "out" / "results.json").read_bytes()) == json.loads(data.stdout)


def test_init_then_build(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("init", "x").exit_code == run("build", "x", "--strict").exit_code == 0
    assert (tmp_path / "outputs" / "x" / "report.pdf").read_bytes().startswith(b"%PDF")
    (tmp_path / "x" / "columns.csv").write_text("my work")
    assert run("init", "x").exit_code == 2
    assert (tmp_path / "x" / "columns.csv").read_text() == "my work"


def test_explain():
    text = run("explain", INPUTS / "example-8", "1f/c1").stdout
    assert "SRC 6.4.3 (6.4-6)" in text
    assert "= 0.8 × (0.85 × 280 × 4924.2 + 60.804 × 4200) = 1141868 kgf = 1141.9 tf" in text
    assert "Beam section SG1" in run("explain", INPUTS / "tower", "1F/C3/x").stdout
    wrong = run("explain", INPUTS / "example-8", "1F/C2")
    assert (wrong.exit_code, "did you mean '1F/C1'" in wrong.stderr) == (2, True)


def test_diff(tmp_path):
    def results(name, marks, load):
        tables = column_tables(column={"mark": marks}, forces={"mark": marks, "Pu": load})
        (tmp_path / name).write_text(run("check", write(tmp_path / "job", **tables), "--json").stdout, encoding="utf-8")
        return tmp_path / name

    old, new = results("old.json", "C1,C2", 300), results("new.json", "C2,C3", 3000)
    assert run("diff", old, old).exit_code == 0
    changed = run("diff", old, new)
    lines = [line.split() for line in changed.stdout.splitlines() if line[0] != " "]
    assert changed.exit_code == 1
    assert [(line[0], line[3]) for line in lines] == [("removed", "1F/C1:"), ("changed", "1F/C2:"), ("added", "1F/C3:")]
    assert (lines[1][4], lines[1][7]) == ("OK", "NG")
    assert float(lines[1][5]) < 1 < float(lines[1][8])
    for text in ("{", "[]", '{"schema": 1, "members": [3]}', '{"schema": 2, "members": []}'):
        new.write_text(text)
        assert run("diff", old, new).exit_code == 2


def test_provisions_lists_citations_and_marks():
    lines = run("provisions").stdout.splitlines()
    assert any(line.startswith("P  SRC 6.4.2 (6.4-4)") for line in lines)
    assert {line[0] for line in lines[2:]} == set("PSA")


def test_the_python_functions(tmp_path):
    results = calcbook.check(calcbook.load(INPUTS / "example-8"))
    assert calcbook.__all__ == ["build", "check", "load"]
    assert results.frame.set_index("check").loc["src.axial", "ratio"] == pytest.approx(0.5647, abs=1e-4)
    assert results.members[["id", "status"]].to_numpy().tolist() == [["1F/C1", "OK"]]
    assert calcbook.build(results, tmp_path).pdf.is_file()
    with pytest.raises(ValueError, match="lang"):
        calcbook.build(results, tmp_path, lang="fr")


def in_new_process(before, *arguments):
    script = f"import sys\n{before}\nfrom calcbook.cli import main\ntry: main()\nfinally: print(*sys.modules)"
    return subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False
    )


def test_commands_import_only_what_they_need():
    assert not {"pandas", "weasyprint"} & set(in_new_process("", "--help").stdout.split())
    assert {"pandas", "weasyprint"} & set(in_new_process("", "check", INPUTS / "example-8").stdout.split()) == {
        "pandas"
    }


@pytest.mark.parametrize(
    ("platform", "fix"),
    [("linux", "apt install libpango"), ("darwin", "brew install pango"), ("win32", "pacman -S mingw-w64-ucrt")],
)
def test_a_missing_pango_gets_its_fix(platform, fix, monkeypatch):
    assert run("doctor").exit_code == 0
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    monkeypatch.setattr(sys, "platform", platform)
    result = run("doctor")
    assert (result.exit_code, fix in result.stdout) == (1, True)


def test_a_build_without_pango_is_no_traceback(tmp_path):
    no_pango = "import cffi\ndef fail(*_): raise OSError('cannot load library')\ncffi.FFI.dlopen = fail"
    result = in_new_process(no_pango, "build", INPUTS / "example-8", "-o", tmp_path, "--no-cache", "-j", 1)
    assert (result.returncode, "Traceback" in result.stderr, "Pango" in result.stderr) == (2, False, True)
