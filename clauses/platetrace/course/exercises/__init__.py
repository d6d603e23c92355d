"""Each lesson's exercises and its design task, with numbers of each student's own."""

from platetrace.course.exercises.notebook import cells
from platetrace.course.exercises.student import Student

__all__ = ["Student", "cells"]
