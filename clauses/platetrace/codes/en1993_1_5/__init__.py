"""EN 1993-1-5, with a folder for each chapter. Its `__init__` lists clause and module.

What needs a whole panel or girder, such as 2.2(5), 4.3 and E.2, is among the procedures.
Annex E.1 is with 4.4(4). `platetrace show 4.13` gives the file and line of any equation.
"""
