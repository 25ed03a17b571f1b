"""Prints the number of points in a .pvtu file that VTK does not take for ghosts, and the sum of their volumes."""

import sys

from vtkmodules.vtkCommonDataModel import vtkDataSetAttributes
from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader

reader = vtkXMLPUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
reader.Update()
grid = reader.GetOutput()
ghosts = grid.GetPointGhostArray()
volumes = grid.GetPointData().GetArray("volume")
owned = [i for i in range(grid.GetNumberOfPoints()) if not ghosts.GetValue(i) & vtkDataSetAttributes.DUPLICATEPOINT]
print(len(owned), sum(volumes.GetValue(i) for i in owned))
