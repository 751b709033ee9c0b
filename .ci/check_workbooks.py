"""Checks pmnscreen's workbooks with other programs: LibreOffice, openpyxl and pandas.

Usage: check_workbooks.py PMNSCREEN CASES, where CASES is a varied batch.
"""

import csv
import io
import math
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
import pandas

PROSE_SHEETS = {"Overview", "Methods"}
FILLED_IN: list[dict[str, str | float]] = [
    {
        "Chemical": "Toluène",
        "CAS number": "108-88-3",
        "Scenario": "adhesive_formulation",
        "Production volume (kg/yr)": "25,000 lb",
        "Molecular weight (g/mol)": 92.14,
        "Vapor pressure (torr)": "29 hPa at 20 °C",
        "Function": "solvent",
        "Equipment cleaning: media": "incineration, landfill",
    },
    {
        "CAS number": "79-01-6",
        "Scenario": "vapor_degreasing",
        "Production volume (kg/yr)": 50000,
        "Molecular weight (g/mol)": 131.4,
        "Vapor pressure (torr)": 69.5,
        "Chemical fraction": 0.9,
        "Exposure limit (mg/m3)": "10 ppm",
    },
    {
        "Chemical": "Resin",
        "Scenario": "radcure_formulation",
        "Production volume (kg/yr)": 1.5e6,
        "Molecular weight (g/mol)": 480,
        "Vapor pressure (torr)": 1.42e-7,
        "Physical state": "powder",
        "Dust control": "filter",
    },
]


def require(holds: bool, problem: str) -> None:
    if not holds:
        raise SystemExit(f"check_workbooks: {problem}")


def run(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def saved_by_libreoffice(workbook: Path, extension: str) -> Path:
    """A profile of its own keeps LibreOffice clear of a running copy and of the user's settings."""
    folder = workbook.parent / "libreoffice"
    profile = f"-env:UserInstallation={(workbook.parent / 'profile').as_uri()}"
    run("soffice", profile, "--headless", "--convert-to", extension, "--outdir", folder, workbook)
    return folder / f"{workbook.stem}.{extension}"


def check_formulas(result: Path) -> None:
    """openpyxl drops every saved value when it saves, so LibreOffice has to compute each formula from scratch."""
    formulas = openpyxl.load_workbook(result)
    stripped = result.with_name("stripped.xlsx")
    formulas.save(stripped)
    ours, blank, theirs = (
        openpyxl.load_workbook(path, data_only=True)
        for path in (result, stripped, saved_by_libreoffice(stripped, "xlsx"))
    )
    total = 0
    for sheet in formulas.worksheets:
        cells = [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
        require(bool(cells) == sheet.title.startswith(("R ", "E ", "Risk")), f"{sheet.title}: {len(cells)} formulas")
        saved_in, blank_in, recomputed_in = (workbook[sheet.title] for workbook in (ours, blank, theirs))
        for cell in cells:
            saved, recomputed = saved_in[cell].value, recomputed_in[cell].value
            agrees = isinstance(recomputed, int | float) and math.isclose(saved, recomputed, rel_tol=1e-9)
            require(blank_in[cell].value is None, f"{sheet.title}!{cell} kept its saved value")
            require(agrees, f"{sheet.title}!{cell}: we saved {saved}, and LibreOffice computes {recomputed}")
        total += len(cells)
    require(total > 10_000, f"only {total} formulas were found")
    print(f"LibreOffice agrees with all {total} formulas to 1e-9")


def check_tables(result: Path) -> None:
    workbook = openpyxl.load_workbook(result)
    tables = [sheet for sheet in workbook.worksheets if sheet.title not in PROSE_SHEETS]
    frames = pandas.read_excel(result, sheet_name=None)
    for sheet in tables:
        frame = frames[sheet.title]
        headers = [cell.value for cell in sheet[1]]
        require(headers[0] == "Case ID" and list(frame.columns) == headers, f"{sheet.title} has odd headers")
        require(len(frame) == sheet.max_row - 1 and bool(frame["Case ID"].notna().all()), f"{sheet.title} has gaps")
    print(f"openpyxl and pandas read all {len(tables)} table sheets")


def check_template(program: str, folder: Path) -> None:
    template = folder / "template.xlsx"
    run(program, "template", "-o", template)
    workbook = openpyxl.load_workbook(template)
    sheet = workbook["Cases"]
    headers = [cell.value for cell in sheet[1]]
    for row, values in enumerate(FILLED_IN, start=2):
        for header, value in values.items():
            sheet.cell(row, headers.index(header) + 1, value)
    workbook.save(template)

    def numbers(path: Path) -> list[dict[str, str]]:
        rows = csv.DictReader(io.StringIO(run(program, "run", path, "-o", "-", "--quiet")))
        return [row for row in rows if row["source"] != "message"]

    expected = numbers(template)
    require(len({row["case_id"] for row in expected}) == len(FILLED_IN), "the filled-in template lost a case")
    for extension in ("xlsx", "xls", "ods", "csv"):
        require(numbers(saved_by_libreoffice(template, extension)) == expected, f"the template differs as {extension}")
    print("The template gives the same numbers as xlsx, xls, ods and CSV")


def main(program: str, cases: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        result = folder / "result.xlsx"
        run(program, "run", cases, "-o", result, "--formulas", "--quiet")
        check_formulas(result)
        check_tables(result)
        check_template(program, folder)


if __name__ == "__main__":
    main(*sys.argv[1:])
