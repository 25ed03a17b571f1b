"""Reads the last frame in this folder with VTK, and compares it with final.csv."""

import csv
import xml.etree.ElementTree as ElementTree

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

last = ElementTree.parse("solution.pvd").findall(".//DataSet")[-1]
reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(last.get("file"))
reader.Update()
grid = reader.GetOutput()

with open("final.csv", newline="") as table:
    rows = list(csv.DictReader(table))
assert len(rows) == grid.GetNumberOfPoints()
for point, row in enumerate(rows):
    for name, text in row.items():
        if name in ("x", "y", "z"):
            value = grid.GetPoint(point)["xyz".index(name)]
        else:
            value = grid.GetPointData().GetArray(name).GetValue(point)
        assert value == float(text), (point, name, value, text)

sizes = vtkCellSizeFilter()
sizes.SetInputData(grid)
sizes.ComputeSumOn()
sizes.Update()
area = sizes.GetOutput().GetFieldData().GetArray("Area").GetValue(0)
print(f"{len(rows)} points agree at t = {last.get('timestep')}; the cells cover {area:.6f}")
