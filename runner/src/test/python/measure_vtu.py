"""Prints the size of the cells in each VTU file given, and the names of its arrays, as VTK's own reader finds them."""

import sys

from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader, vtkXMLUnstructuredGridReader

for path in sys.argv[1:]:
    reader = vtkXMLPUnstructuredGridReader() if path.endswith(".pvtu") else vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    sizes = vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    sizes.ComputeSumOn()
    sizes.Update()
    sums = sizes.GetOutput().GetFieldData()
    data = reader.GetOutput().GetPointData()
    names = [data.GetArrayName(k) for k in range(data.GetNumberOfArrays()) if data.GetArrayName(k) != "vtkGhostType"]
    print(f"area {sums.GetArray('Area').GetValue(0):.4f}, volume {sums.GetArray('Volume').GetValue(0):.4f}:", *names)
