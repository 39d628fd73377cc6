"""鋼骨鋼筋混凝土構造設計規範與解說, and the 2021 draft of its revision."""
