"""The `batch` command: its options, its outputs and its exit status."""

import json
import os
import subprocess
import sys
from contextlib import suppress

import openpyxl
import polars as pl
import pytest

import shearcode
from schedules import CODE, HEADER, ROWS, as_beam, assert_clean_result, assert_same, batch, changed, save_csv, singles
from shearcode.tables import delimited
from support import EXAMPLES, run, write

GOOD = ROWS[0]
RESULTS = ["code", "capacity [kN]", "utilisation", "verdict", "governing", "message", "conclusion"]
BY_VERDICT = {
    "pass": GOOD,
    "incomplete": changed(GOOD, V_u=None),
    "fail": changed(GOOD, V_u=90),
    "out-of-scope": changed(GOOD, A_s=0),
    "error": changed(GOOD, b="wide"),
}
MARKS = ["007", "1.10", "1e3", "=1+1", "+A1", "@SUM(A1)", "-2+3", "http://example.com"]


@pytest.fixture
def clean(tmp_path):
    return save_csv(tmp_path, [HEADER, *ROWS])


@pytest.fixture
def marked(tmp_path):
    return save_csv(tmp_path, [[*HEADER, "=note"], *([*changed(GOOD, mark=mark, V_u=-80), mark] for mark in MARKS)])


def written(source, name, *arguments):
    run("batch", source, "--code", CODE, "-o", source.with_name(name), *arguments)
    return source.with_name(name)


def test_the_output_keeps_rows_and_columns_and_adds_the_results(clean):
    done = batch(clean)
    assert_clean_result(done)
    assert list(done.rows[0]) == [*HEADER, *RESULTS]
    assert [list(row.values())[:11] for row in done.rows] == [[str(cell or "") for cell in row] for row in ROWS]
    assert done.rows[1]["governing"] == "resistance" and "§11.3.4.1" in done.rows[1]["message"]


@pytest.mark.parametrize(("count", "status"), [(1, 0), (2, 3), (3, 1), (4, 3), (5, 2)])
def test_the_exit_status_is_the_worst_row_s(tmp_path, count, status):
    done = batch(save_csv(tmp_path, [HEADER, *list(BY_VERDICT.values())[:count], GOOD]))
    assert (done.status, done.column("verdict")) == (status, [*list(BY_VERDICT)[:count], "pass"])


def test_the_summary_counts_and_ranks_over_all_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 300)
    shears = [*range(60, 100, 2), 150, *range(61, 100, 2)]
    path = save_csv(tmp_path, [HEADER, *(changed(GOOD, mark=f"B{shear}", V_u=shear) for shear in shears)])
    result = run("batch", path, "--code", CODE)
    worst = [line.split()[:2] for line in result.stdout.partition("Governing\n")[2].splitlines()[:3]]
    assert worst == [["22", "B150"], ["42", "B99"], ["21", "B98"]]
    # The lintel carries 87.6 kN, so 60 to 87 pass.
    assert f"{CODE} 28 13" in " ".join(result.stdout.split()) and "28 of 41 rows pass" in result.stdout
    assert result.stderr == "" and list(tmp_path.iterdir()) == [path]


def test_a_worse_verdict_in_a_later_block_outranks_a_higher_utilisation(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 300)
    passing = [changed(GOOD, mark=f"B{shear}", V_u=shear) for shear in range(87, 57, -1)]
    later = [changed(GOOD, mark="open", V_u=None), changed(GOOD, mark="wide", s=400, V_u=40), BY_VERDICT["error"]]
    result = run("batch", save_csv(tmp_path, [HEADER, *passing, *later, changed(GOOD, mark="tie")]), "--code", CODE)
    worst = [line.split()[1] for line in result.stdout.partition("Governing\n")[2].splitlines()[:10]]
    assert worst == ["wide", "open", *(f"B{shear}" for shear in range(87, 79, -1))]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a terminal")
def test_progress_shows_on_a_terminal(clean):
    screen, terminal = os.openpty()
    command = [sys.executable, "-c", "from shearcode.cli import main; main()", "batch", clean, "--code", CODE]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=terminal, env={**os.environ, "TERM": "xterm"}
    ) as child:
        os.close(terminal)
        shown = b""
        # Linux ends a terminal's output with an error.
        with open(screen, "rb", buffering=0) as file, suppress(OSError):
            while part := file.read(4096):
                shown += part
        summary = child.stdout.read()
    assert b"Checking" in shown and b"Checking" not in summary and child.returncode == 1


def test_text_stays_text_in_csv(marked):
    done = batch(marked)
    inert = ["007", "1.10", "1e3", "'=1+1", "'+A1", "'@SUM(A1)", "'-2+3", "http://example.com"]
    assert done.column("mark") == done.column("'=note") == inert
    assert set(done.column("V_u [kN]")) == {"-80"}


def test_text_stays_text_in_a_workbook_and_in_parquet(marked):
    sheet = openpyxl.load_workbook(written(marked, "out.xlsx")).active
    for column, header in (("A", "mark"), ("L", "=note")):
        assert [(cell.value, cell.data_type) for cell in sheet[column]] == [(text, "s") for text in (header, *MARKS)]
    assert sheet["A9"].hyperlink is None and sheet["J2"].value == -80
    assert pl.read_parquet(written(marked, "out.parquet"))["mark"].to_list() == MARKS


def test_a_workbook_has_a_frozen_header_and_coloured_failures(tmp_path):
    rows = [*BY_VERDICT.values(), changed(GOOD, V_u=87.61)]
    sheet = openpyxl.load_workbook(written(save_csv(tmp_path, [HEADER, *rows]), "out.xlsx")).active
    header, *body = sheet.iter_rows()
    assert sheet.freeze_panes == "A2" and [cell.value for cell in header] == [*HEADER, *RESULTS]
    # The first row passes in shear, but is known to fail in flexure.
    amber, also_amber, red, *others = ({cell.fill.fgColor.rgb for cell in row} for row in body)
    assert [also_amber, *others] == [amber, amber, red, red] and len(amber | red) == 2
    whole = written(save_csv(tmp_path, [HEADER, changed(GOOD, V_u=5, M_u=1)]), "out.xlsx", "--code", "hoult-2008")
    assert openpyxl.load_workbook(whole).active["A3"].fill.fill_type is None
    assert_same({name.value: cell.value for name, cell in zip(header, body[0], strict=True)}, singles()[0])
    # 87.61/87.6014 is 1.0001, which three decimals would show as 1.000.
    assert body[-1][13].number_format == "0.0000"


def test_parquet_holds_every_block(clean, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 10)
    table = pl.read_parquet(written(clean, "out.parquet"))
    assert table.columns == [*HEADER, *RESULTS] and table["utilisation"].dtype == pl.Float64
    for row, result in zip(table.to_dicts(), singles(), strict=True):
        assert_same(row, result)


@pytest.mark.parametrize("name", ["out.csv", "out.tsv", "out.xlsx", "out.parquet"])
def test_an_output_can_be_checked_again(clean, name):
    done = batch(written(clean, name))
    assert_clean_result(done)
    assert list(done.rows[0]) == [*HEADER, *RESULTS]


def test_a_column_of_the_user_s_with_a_result_s_name_is_kept(tmp_path):
    (row,) = batch(save_csv(tmp_path, [[*HEADER, "verdict"], [*ROWS[1], "pass"]])).rows
    assert (row["verdict (sheet)"], row["verdict"]) == ("pass", "fail")


def test_the_output_never_overwrites_the_input(clean):
    before = clean.read_bytes()
    os.link(clean, clean.with_name("linked.csv"))
    for output in (clean, clean.parent / ".." / clean.parent.name / clean.name, clean.with_name("linked.csv")):
        result = run("batch", clean, "--code", CODE, "-o", output)
        assert result.exit_code == 2 and "would overwrite an input" in result.stderr
    assert clean.read_bytes() == before


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_run_that_stops_half_way_keeps_an_older_output(tmp_path, monkeypatch, name):
    monkeypatch.setattr(delimited, "BLOCK_CHARACTERS", 10)
    source, older = save_csv(tmp_path, [HEADER, *ROWS, HEADER[::-1], GOOD]), write(tmp_path / name, "older")
    result = run("batch", source, "--code", CODE, "-o", older)
    assert result.exit_code == 2 and "second, different header" in result.stderr
    assert older.read_text() == "older" and set(tmp_path.iterdir()) == {source, older}


def test_several_codes_give_a_line_for_each(clean):
    other = "tms-402-2022"
    done = batch(clean, "--code", other)
    assert done.column("code") == [CODE, other] * 3 and done.column("mark") == ["L1", "L1", "L2", "L2", "L3", "L3"]
    for row, result in zip([*done.rows[::2], *done.rows[1::2]], [*singles(), *singles(other)], strict=True):
        assert_same(row, result)


def test_a_code_column(tmp_path):
    codes = [CODE, " AS-3700-2018 ", "csa-s304-2041", None]
    path = save_csv(tmp_path, [["Code", *HEADER], *([code, *GOOD] for code in codes)])
    done = batch(path, code=None)
    assert_same(done.rows[0], singles()[0])
    assert_same(done.rows[1], singles("as-3700-2018")[0])
    assert "Row 4, column 'Code': unknown code" in done.rows[2]["message"] and "no code" in done.rows[3]["message"]
    assert batch(path, "--set", "code=en-1996-2005", code=None).column("code")[::3] == [CODE, "en-1996-2005"]
    assert batch(path).column("code") == [CODE] * 4


def test_set_fills_only_what_the_sheet_lacks(tmp_path):
    rows = [GOOD, changed(GOOD, A_v=None), changed(GOOD, A_v="-")]
    done = batch(save_csv(tmp_path, [HEADER, *rows]), "--set", "A_v=50 mm2", "--set", "P_u=-20 kN")
    for row, area in zip(done.rows, (100, 50, 0), strict=True):
        assert_same(row, shearcode.check(as_beam(HEADER, changed(GOOD, A_v=area)) | {"P_u": "-20 kN"}, CODE))
    assert "fills only the empty cells" in done.said


def test_the_capacity_is_in_the_sheet_s_system_unless_another_is_asked_for(tmp_path):
    header = ["b [in]", "h [in]", "d [in]", "f'm [psi]", "As", "fy [ksi]", "Vu [kip]", "Mu [kip-ft]"]
    path = save_csv(tmp_path, [header, ["7 5/8", 24, 20, "2,000", "2-#6", 60, 5, 10]])
    (us,), (si,) = batch(path).rows, batch(path, "--units", "si").rows
    assert float(us["capacity [kip]"]) * 4.4482216152605 == pytest.approx(float(si["capacity [kN]"]))
    assert float(us["utilisation"]) == pytest.approx(5 / float(us["capacity [kip]"]))


def test_reports_hold_each_row_s_own_derivation(tmp_path):
    source = write(tmp_path / "schedule.csv", (EXAMPLES / "schedule.csv").read_text())
    done = batch(source, "--reports", tmp_path / "reports", "--report-format", "json")
    assert len(done.rows) == len(list((tmp_path / "reports").iterdir())) == 5
    for row in done.rows:
        record = json.loads((tmp_path / "reports" / f"{row['mark']}.json").read_text(encoding="utf-8"))
        assert (record["verdict"], record["utilisation"]) == (row["verdict"], pytest.approx(float(row["utilisation"])))
        assert record["steps"]


def test_reports_read_numbers_as_the_sheet_writes_them(tmp_path):
    source = save_csv(tmp_path, [HEADER, changed(ROWS[1], f_m="12,5", A_s="1.200", V_u="1.200", M_u="1.450,75")], ";")
    batch(source, "--reports", tmp_path, "--report-format", "json")
    record = json.loads((tmp_path / "L2.json").read_text(encoding="utf-8"))
    assert record["utilisation"] == pytest.approx(singles()[1].utilisation)


def test_reports_have_safe_names_of_their_own(tmp_path):
    rows = [changed(GOOD, mark=mark) for mark in ("L1", "l1", "../L2/3", None)]
    folder = tmp_path / "reports"
    write(folder / "L9.html", "an earlier pass")
    batch(save_csv(tmp_path, [HEADER, *rows, changed(GOOD, mark="L9", b="wide")]), "--reports", folder)
    assert {path.name for path in folder.iterdir()} == {"L1.html", "l1-2.html", "L2-3.html", "row-5.html", "L9.html"}
    assert "11.3.4.4" in (folder / "L1.html").read_text(encoding="utf-8")
    assert "L9 was not checked" in (folder / "L9.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "no code is chosen"),
        (["--code", "csa"], "unknown code"),
        (["--code", CODE, "--set", "fyv=300 MPa"], "Did you mean 'f_yv'"),
        (["--code", CODE, "--set", "f_yv=300"], "has no unit"),
        (["--code", CODE, "--checks", "torsion"], "no group of checks"),
        (["--code", CODE, "--sheet", "First"], "only a workbook has sheets"),
        (["--code", CODE, "-o", "out.docx"], "out.docx"),
        (["--code", CODE, "-o", "no/folder/out.csv"], "cannot write the file"),
    ],
)
def test_bad_arguments(clean, monkeypatch, arguments, cause):
    monkeypatch.chdir(clean.parent)
    result = run("batch", clean, *arguments)
    assert result.exit_code == 2 and cause in result.stderr and list(clean.parent.iterdir()) == [clean]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04 cut off", "as a workbook"),
        (b"PAR1 cut off", "Parquet"),
        (b"\x89PNG\r\n\0\x81" * 9, "not a text file"),
    ],
)
def test_a_damaged_file(tmp_path, content, cause):
    (tmp_path / "beams").write_bytes(content)
    done = batch(tmp_path / "beams")
    assert done.status == 2 and cause in done.said
