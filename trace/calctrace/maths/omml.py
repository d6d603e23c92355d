"""Office Math, which Word can edit."""

from xml.sax.saxutils import escape

from calctrace.base.text import BAR, PRIME, Label, decimal_mark
from calctrace.base.units import Unit
from calctrace.maths.notation import SIGNS, Notation

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
# LibreOffice takes an operator without a left operand for a fault, and words for commands.
_AS_TEXT = "<m:rPr><m:nor/></m:rPr>"


def run(characters: str, properties: str = "") -> str:
    return f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(characters)}</m:t></m:r>'


class Omml(Notation):
    def number(self, mantissa: str, exponent: int) -> str:
        digits = run(decimal_mark(mantissa, self.language))
        power = self.power(run("10"), run(str(exponent).replace("-", "−")))
        return digits + self.operator("*") + power if exponent else digits

    def with_unit(self, number: str, unit: Unit) -> str:
        name, power = unit.name_and_power
        upright = self.word(name if name == "°" else f"\u00a0{name}")
        return number + (self.power(upright, self.word(power)) if power else upright)

    def symbol(self, label: Label, step: str = "") -> str:
        letters = label.bare
        letter = self.word(letters) if len(letters) > 1 else run(letters)
        if BAR in label.letter:
            letter = f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{letter}</m:e></m:bar>'
        # A prime is raised by its shape. Raised again, it could hardly be seen.
        primes, raised = PRIME * label.raised.count(PRIME), label.raised.replace(PRIME, "")
        letter += primes and self.word(primes)
        if label.subscript:
            letter = (
                f"<m:sSub><m:e>{letter}</m:e><m:sub>{self.word(label.subscript)}</m:sub></m:sSub>"
            )
        return self.power(letter, self.word(raised)) if raised else letter

    def operator(self, sign: str) -> str:
        return run("⋅" if sign == "*" else SIGNS.get(sign, sign))

    def negative(self, operand: str) -> str:
        return run("−") + operand

    def mark(self, character: str) -> str:
        return self.word(character + " " * (character == self.comma))

    def word(self, word: str) -> str:
        return run(word, _AS_TEXT)

    def power(self, base: str, exponent: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"

    def root(self, operand: str, degree: str) -> str:
        index = (
            f"<m:deg>{self.word(degree)}</m:deg>"
            if degree
            else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        )
        return f"<m:rad>{index}<m:e>{operand}</m:e></m:rad>"

    def brackets(self, opening: str, inner: str, closing: str) -> str:
        pair = f'<m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/>'
        return f"<m:d><m:dPr>{pair}</m:dPr><m:e>{inner}</m:e></m:d>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<m:f><m:num>{top}</m:num><m:den>{bottom}</m:den></m:f>"

    def winner(self, operand: str) -> str:
        return f'<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr><m:e>{operand}</m:e></m:bar>'
