"""All tasks, in the order of the course."""

from collections.abc import Collection

from platetrace.course.exercises import bridges, direct_stress, flanges, rules, webs
from platetrace.course.exercises.tasks import Design, Exercise

_ALL = [*direct_stress.TASKS, *flanges.TASKS, *webs.TASKS, *bridges.TASKS, *rules.TASKS]
TASKS = {each.key: each for each in _ALL}
LESSONS = [*dict.fromkeys(each.lesson for each in TASKS.values())]


def of_lessons(lessons: Collection[str]) -> list[Exercise | Design]:
    return [each for each in TASKS.values() if each.lesson in lessons]
