"""Prints the seconds that XlsxWriter takes only to write the cells in a file of JSON blocks."""

import json
import sys
import time
from pathlib import Path

import xlsxwriter


def seconds_to_write(blocks: Path, sheet_count: int) -> float:
    workbook = xlsxwriter.Workbook(str(blocks.with_name("python.xlsx")), {"constant_memory": True})
    sheets = [workbook.add_worksheet() for _ in range(sheet_count)]
    seconds = 0.0
    with blocks.open(encoding="utf-8") as lines:
        for line in lines:
            block = json.loads(line)
            start = time.perf_counter()
            for index, row, values in block:
                sheet = sheets[index]
                for column, value in values:
                    if isinstance(value, str):
                        sheet.write_string(row, column, value)
                    else:
                        sheet.write_number(row, column, value)
            seconds += time.perf_counter() - start
    start = time.perf_counter()
    workbook.close()
    return seconds + time.perf_counter() - start


if __name__ == "__main__":
    print(seconds_to_write(Path(sys.argv[1]), int(sys.argv[2])))
