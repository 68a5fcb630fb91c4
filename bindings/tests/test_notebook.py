"""The notebook API against the eos command, which must be on the PATH."""

import csv
import multiprocessing
import pickle
import signal
import subprocess
import time
import warnings
from pathlib import Path

import astropy.units as u
import eos
import numpy as np
import pytest

STAR = str(Path(__file__).parents[2] / "configs/stars/white-dwarf.mod")
CO = {"c12": 0.5, "o16": 0.5}
ON_CO = "--composition c12=0.5,o16=0.5"
STELLAR = eos.Model("stellar2026")
RHO = np.array([[1e6], [1e8]])

pytestmark = pytest.mark.filterwarnings("ignore::eos.EosWarning")

CALLS = {
    f"table --rho 1e6,1e8 --temperature 1e6,1e9 {ON_CO}":
        lambda: STELLAR.at(rho=RHO, T=[1e6, 1e9], composition=CO),
    f"table --rho 1e6,1e8 --energy 1e15,9e17 {ON_CO}":
        lambda: STELLAR.at(rho=RHO, U=[1e15, 9e17], composition=CO),
    "table --pressure 1e20 --enthalpy 1e16 --composition he4":
        lambda: STELLAR.at(P=1e20, H=1e16, composition="he4"),
    f"table --input {STAR} --keep mass": lambda: STELLAR.at(eos.read(STAR, keep="mass")),
    f"melt --rho 1e6,1e8 {ON_CO}": lambda: STELLAR.melt(rho=RHO, composition=CO),
    f"freeze --rho 1e2,1e8 {ON_CO} --solid-by number":
        lambda: STELLAR.freeze(rho=[1e2, 1e8], composition=CO, solid_by_number=True),
    "phase-diagram --species c12,o16,ne22 --rho 1e7 --x 0.3,0.5 --y 0.02":
        lambda: STELLAR.phase_diagram(["c12", "o16", "ne22"], rho=1e7, x=[0.3, 0.5], y=0.02),
    f"compare --model pc2000 --rho 1e6,1e8 --temperature 1e6 {ON_CO} --columns cv,flags":
        lambda: eos.compare([STELLAR, "pc2000"], rho=RHO, T=1e6, composition=CO, columns="cv"),
    f"compare --sensitivity --rho 1e6 --temperature 1e6 {ON_CO} --columns cv":
        lambda: STELLAR.sensitivity(rho=1e6, T=1e6, composition=CO, columns="cv"),
}


@pytest.mark.parametrize("line", CALLS)
def test_every_column_is_the_commands(line):
    verb, *flags = line.split()
    command = ["eos", verb, "--model", "stellar2026", *flags, "--format", "csv"]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    head, *rows = csv.reader(row for row in printed.splitlines() if not row.startswith("#"))
    table = CALLS[line]()

    assert list(table.columns) == head
    for name, cells in zip(head, zip(*rows)):
        ours = np.reshape(table[name], -1)
        if ours.dtype.kind == "f":
            np.testing.assert_array_equal(ours, np.array(cells, float))
        else:
            assert list(ours) == [cell.replace("NaN", "") for cell in cells]


def test_arrays_broadcast_with_their_units_and_further_columns_follow() -> None:
    carbon = np.array([0.2, 0.5, 1.0])
    rho = RHO.copy()
    mixtures = {"c12": carbon, "o16": 1 - carbon}
    states = STELLAR.at(rho=rho * 1e3 * u.kg / u.m**3, T=1e6, composition=mixtures, columns="P")
    rho[:] = 0
    one = STELLAR.at(rho=1e8, T=1e6, composition=CO)

    assert states.shape == (2, 3) and states.columns == ("P", "flags")
    assert states["ocp-crystal.cv"][1, 1] == pytest.approx(one["ocp-crystal.cv"], rel=1e-12)
    assert isinstance(one.cv, float) and one.phase == "solid" and one.unit("cv") == "erg/g/K"
    assert one.to_astropy()["cv"].to(u.J / u.kg / u.K).value == pytest.approx(1e-4 * one.cv)
    assert states.to_pandas().shape == (6, 2)


def test_a_long_array_is_as_the_released_api_gives_it_and_counts_its_bad_point() -> None:
    rho = np.logspace(2, 9, 5000)
    released = STELLAR.bind("c12").select("cv").evaluate(rho, 1e7, [1])["cv"]
    np.testing.assert_array_equal(STELLAR.at(rho=rho, T=1e7, composition="c12").cv, released)

    rho[4000] = -1
    with pytest.raises(ValueError, match="point 4000 "):
        STELLAR.at(rho=rho, T=1e7, composition="c12")


def test_flags_are_names_and_one_warning_at_the_callers_line() -> None:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        states = eos.Model("pc2010").at(rho=[1e-2, 1e6, 1e6], T=[1e9, 1e7, 1e7], composition="c12")

    assert list(states.flags) == ["pairs|photons", "", ""]
    assert list(states.has_flag("pairs")) == [True, False, False]
    assert [(str(each.message), each.filename) for each in caught] == [
        ("1 of 3 points flagged: pairs 1, photons 1", __file__)]


def test_a_dict_is_a_model_with_formulas_and_coefficients() -> None:
    term = {"formula": "a * Gamma", "coefficients": {"a": np.float64(1e-5)}}
    model = eos.Model({"extends": "pc2010", "terms": {"mine": term, "radiation": True}})
    state = model.with_settings("mine.a=0.02").at(rho=1e6, T=1e7, composition="c12")

    assert state["mine.f"] == pytest.approx(0.02 * state.Gamma, rel=1e-13)
    assert {"mine", "radiation"} <= set(model.terms().term)
    assert "mine.cv" in model.columns().column


def test_a_scan_holds_its_memory() -> None:
    def megabytes_after(variants: int) -> float:
        for u1 in np.linspace(0.5, 0.52, variants):
            STELLAR.with_settings(f"ocp-crystal.u1={u1}").bind("c12").select("cv").evaluate(1e6, 1e6, [1])
        return int(Path("/proc/self/statm").read_text().split()[1]) * 4096 / 1e6

    # A variant that stayed would hold about 20 kB.
    first = megabytes_after(10_000)
    assert megabytes_after(10_000) < first + 50


def pressure(model: eos.Model) -> eos.Table:
    return model.at(rho=1e6, T=1e7, composition=CO, columns=["P", "cv"])


def test_models_and_results_pickle() -> None:
    models = [STELLAR.with_settings("radiation.scale=2", label="bright"), eos.Model({"extends": "ideal"})]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        results = pool.map(pressure, models)

    assert [(each.P, each.cv) for each in results] == [(pressure(m).P, pressure(m).cv) for m in models]
    assert pickle.loads(pickle.dumps(models[0])).name == "bright"
    assert isinstance(pickle.loads(pickle.dumps(eos.EosError(eos.Status.INPUT, "bad"))), ValueError)


def test_what_is_pickled_outlasts_its_files(tmp_path: Path) -> None:
    (tmp_path / "mine.yaml").write_text("extends: pc2010\nterms: { mine: { formula: 0.1 * Gamma } }\n")
    model = eos.Model(tmp_path / "mine.yaml")
    state = pressure(model)
    stored = pickle.dumps((model, state))
    (tmp_path / "mine.yaml").unlink()

    model_again, state_again = pickle.loads(stored)
    assert (model_again.name, pressure(model_again).P, state_again.P) == ("mine", state.P, state.P)


def test_no_column_comes_from_a_file_that_has_changed(tmp_path: Path) -> None:
    zones = tmp_path / "zones.csv"
    zones.write_text("rho,T,c12\n1e6,1e7,1\n")
    states = STELLAR.at(eos.read(zones), columns="P")
    zones.write_text("rho,T,c12\n2.5e6,1e7,1\n")
    with pytest.raises(ValueError, match="has changed"):
        states["cv"]


def test_a_files_column_does_not_pass_for_the_models(tmp_path: Path) -> None:
    (tmp_path / "zones.csv").write_text("rho,T,P,c12\n1e6,1e7,5,1\n")
    states = STELLAR.at(eos.read(tmp_path / "zones.csv", keep="P", given=("rho", "T")), columns="rho, cv")

    both = eos.compare([STELLAR, "ideal"], eos.read(tmp_path / "zones.csv", keep="P"), columns="cv")
    assert list(states["input.P"]) == list(both["input.P"]) == [5]
    assert "rho from 'rho' (g/cm3)" in states.reading
    assert list(states.P) == [STELLAR.at(rho=1e6, T=1e7, composition="c12").P]


@pytest.mark.parametrize("text, advice", [
    ("dd,T,c12\n1e6,1e7,1\n", "the keyword map"),
    ("rho,T,X,Y\n1e6,1e7,0,1\n", "the keyword metals"),
    ("rho,T,c12\n1e6,1e7,0.9\n", "normalize=True"),
    ("rho,T,c12\n1e6,1e7,1\nabc,1e7,1\n", "the keyword keep_going"),
])
def test_advice_names_keywords(tmp_path: Path, text: str, advice: str) -> None:
    (tmp_path / "zones.csv").write_text(text)
    with pytest.raises(ValueError) as error:
        STELLAR.at(eos.read(tmp_path / "zones.csv"))
    assert advice in str(error.value)


def test_a_column_that_is_read_later_brings_its_warning() -> None:
    state = eos.Model("pc2010", "ideal-electrons.method=analytic").at(rho=1e6, T=1e7, composition=CO)
    with pytest.warns(eos.EosWarning, match="finite differences"):
        state["d_dlnT.cv"]


def test_a_forked_pool_reports_the_fork_and_does_not_hang() -> None:
    with multiprocessing.get_context("fork").Pool(1) as pool:
        with pytest.raises(eos.EosError, match="spawn"):
            pool.map_async(pressure, [STELLAR]).get(timeout=30)


def test_a_released_programs_subclasses_work() -> None:
    class Mine(eos.EosError):
        def __init__(self, why: str) -> None:
            super().__init__(eos.Status.INPUT, why)

    model = eos.Model("ideal")
    model.name = "own"
    assert (str(Mine("why")), model.name) == ("why", "own")


@pytest.mark.parametrize("work", [
    lambda: STELLAR.freeze(rho=np.full(900_000, 1e7), composition=CO),
    lambda: STELLAR.at(T=np.full(2_000_000, 1e8), H=2e17, composition=CO, columns="rho"),
])
def test_ctrl_c_stops_the_work_and_not_only_the_wait(work):
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 1)
    with pytest.raises(KeyboardInterrupt) as interrupt:
        work()

    # It came inside the work, and not after a call that had run to its end.
    assert {"calculate", "_evaluate"} & {frame.name for frame in interrupt.traceback}

    # Either has minutes of work left, which would keep a core busy.
    for _ in range(20):
        before = time.process_time()
        time.sleep(0.5)
        if time.process_time() - before < 0.05:
            return
    pytest.fail("the work goes on")


@pytest.mark.parametrize("kind, words, call", [
    (TypeError, "found rho$", lambda: STELLAR.at(rho=1e6, composition=CO)),
    (TypeError, "composition must be", lambda: STELLAR.at(rho=1e6, T=1e7)),
    (TypeError, "expected a star", lambda: STELLAR.at(1e6)),
    (TypeError, "rho has no use beside a star", lambda: STELLAR.melt(eos.read(STAR), rho=1e6)),
    (ValueError, "sum to 0.9", lambda: STELLAR.freeze(rho=1e6, composition={"c12": 0.4, "o16": 0.5})),
    (ValueError, "Did you mean 'cv'", lambda: STELLAR.at(rho=1e6, T=1e7, composition=CO)["Cv"]),
    (AttributeError, "unknown column 'cv'", lambda: STELLAR.melt(rho=1e6, composition=CO).cv),
    (ValueError, "threads is 0", lambda: STELLAR.melt(rho=1e6, composition=CO, threads=0)),
    (ValueError, "no--guess.mod'", lambda: eos.read("no--guess.mod")),
    (ValueError, "b9", lambda: eos.Model({"extends": "pc2010", "terms": {"ocp-anharmonic": {"b9": 1}}})),
    (ValueError, "tell them apart", lambda: eos.compare([STELLAR] * 2, rho=1e6, T=1e7, composition=CO)),
    (ValueError, "masked", lambda: STELLAR.melt(rho=np.ma.masked_less([1.0, 1e6], 2), composition=CO)),
])
def test_a_mistake_is_an_ordinary_error(kind, words, call):
    with pytest.raises(kind, match=words):
        call()


def test_a_files_text_stays_text(tmp_path: Path) -> None:
    (tmp_path / "zones.csv").write_text(
        "id,name,run,m,rho,T,c12\n007,<b>\x1b[31m,1.1,1e-1,1e6,1e7,1\n8,b,1.10,2,1e6,1e7,1\n")
    states = STELLAR.at(eos.read(tmp_path / "zones.csv", keep=["id", "name", "run", "m"]), columns="P")

    assert (list(states.id), list(states.run)) == (["007", "8"], ["1.1", "1.10"])
    assert (list(states.m), list(states.text("m"))) == ([0.1, 2], ["1e-1", "2"])
    assert "&lt;b&gt;" in states._repr_html_() and "\x1b" not in repr(states)


def test_listings_and_checks() -> None:
    assert "stellar2026" in eos.models().model and "ocp-liquid" in eos.terms().term
    assert set(eos.Model("ideal").check().verdict) == {"ok", "note"}
