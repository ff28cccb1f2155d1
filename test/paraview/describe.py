"""Prints, as JSON, what VTK finds in each of the output folders given."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkFiltersCore import vtkCellCenters
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader, vtkXMLUnstructuredGridReader


def filtered(kind, data):
    algorithm = kind()
    algorithm.SetInputData(data)
    algorithm.Update()
    return algorithm.GetOutput()


def describe(path):
    reader = vtkXMLPolyDataReader() if path.suffix == ".vtp" else vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    data = reader.GetOutput()
    cells = range(data.GetNumberOfCells())
    centres = filtered(vtkCellCenters, data)
    table = filtered(vtkCellSizeFilter, data).GetCellData()
    arrays = [table.GetAbstractArray(index) for index in range(table.GetNumberOfArrays())]
    return {
        "points": data.GetNumberOfPoints(),
        "types": sorted({data.GetCellType(cell) for cell in cells}),
        "centres": [centres.GetPoint(cell) for cell in cells],
        "arrays": {
            array.GetName(): [array.GetValue(index) for index in range(array.GetNumberOfValues())]
            for array in arrays
        },
    }


def describe_folder(folder):
    # The reader of .pvd files is ParaView's own, so the index is read here as plain XML.
    frames = ElementTree.parse(folder / "fields.pvd").findall("Collection/DataSet")
    return {
        "fields": describe(folder / "fields.vtu"),
        "surface": describe(folder / "surface.vtp"),
        "frames": [
            {"time": float(frame.get("timestep")), **describe(folder / frame.get("file"))}
            for frame in frames
        ],
    }


print(json.dumps([describe_folder(Path(folder)) for folder in sys.argv[1:]]))
