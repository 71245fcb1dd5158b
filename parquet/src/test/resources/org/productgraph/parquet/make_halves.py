"""Prints the checksum that ShortestDecimalTest expects: that of NumPy's shortest decimals of all halves."""
import zlib

import numpy

halves = numpy.arange(0x7C00, dtype=numpy.uint16).view(numpy.float16)
print(zlib.crc32(numpy.array([float(str(half)) for half in halves], dtype=">f8").tobytes()))
