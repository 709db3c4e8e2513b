"""python rust-readers.py calamine|fastexcel PATH reads a workbook, or each one of a folder, and keeps nothing."""
import os
import resource
import sys


def read_with_calamine(path):
    from python_calamine import CalamineWorkbook

    workbook = CalamineWorkbook.from_path(path)
    return sum(workbook.get_sheet_by_index(index).height for index in range(len(workbook.sheet_names)))


def read_with_fastexcel(path):
    from fastexcel import read_excel

    workbook = read_excel(path)
    return sum(workbook.load_sheet(index).height for index in range(len(workbook.sheet_names)))


read = {"calamine": read_with_calamine, "fastexcel": read_with_fastexcel}[sys.argv[1]]
place = sys.argv[2]
files = [entry.path for entry in os.scandir(place)] if os.path.isdir(place) else [place]
print(sum(map(read, files)), "rows")

# The benchmark takes the peak memory, in bytes, from descriptor 3. Linux counts it in kilobytes.
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
os.write(3, str(peak).encode())
