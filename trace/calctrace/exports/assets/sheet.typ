#let chapter(it, size: 11pt) = block(
  width: 100%, above: 12pt, below: 6.5pt, sticky: true, stroke: (bottom: .6pt), inset: (bottom: 3pt),
  text(size, it.body),
)

// A further sheet in the same document. The head of its pages names it.
#let running = state("running", none)
#let new-part(title) = { running.update(title); pagebreak(weak: true); heading(level: 1, title) }

#let sheet(title: "", shown: [], source: [], author: (), language: "en", stamp: [], page-word: [], of-word: [], body) = {
  set document(title: title, author: author, date: auto)
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono", "Droid Sans Fallback"), size: 10pt, lang: language, ligatures: false)
  set page(
    paper: "a4",
    margin: (left: 20mm, right: 13mm, top: 17mm, bottom: 15mm),
    header: context if counter(page).get().first() > 1 {
      set text(8pt)
      block(width: 100%, stroke: (bottom: .4pt), inset: (bottom: 4pt), grid(columns: (1fr, auto), column-gutter: 1em, if running.get() == none { shown } else { running.get() }, source))
    },
    footer: context {
      set text(8pt)
      block(width: 100%, stroke: (top: .4pt), inset: (top: 4pt))[
        #stamp #h(1fr) #page-word #counter(page).display() #of-word #counter(page).final().first()
      ]
    },
  )
  set par(leading: .5em, spacing: .8em)
  show heading: set text(10pt)
  show heading: set block(above: 9pt, below: 6pt)
  show heading.where(level: 1): chapter.with(size: 12pt)
  // The first pass of layout knows no place yet. Were its links empty, all pages would shift in the next.
  show link: it => if query(<the-end>) == () { it.body } else { it }
  body
  [#metadata(none)<the-end>]
}

// `anchors` holds the steps that stand on this sheet, and whether anything leads to them.
#let anchor(name) = if anchors.at(name) [#metadata(none)#label(name)]
#let to(name, body) = if name in anchors { link(label(name), body) } else { body }
#let page-of(name) = context for each in query(label(name)) { to(name, str(each.location().page())) }
#let minor(body) = text(7.5pt, luma(70), weight: "regular", body)
#let line-number(number) = box(fill: luma(225), outset: (y: 2pt), inset: (x: 1.5pt), text(7.5pt, number))
#let bar(share) = box(width: 20mm, height: 4.5pt, stroke: .4pt, rect(width: share, height: 100%, fill: luma(60)))

// Equations are inline, in pieces between which a line can break; a block would leave the page.
#let tall(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: .45em, spacing: .45em)
  body
}

// Lets a word that is wider than its cell break anywhere.
#let breakable(body) = {
  show regex("\S{28,}"): it => it.text.clusters().map(box).join()
  body
}

#let title-block(title, office, logo, signatures, ..fields) = breakable(block(stroke: 1pt, grid(
  columns: (1fr,) * 3,
  inset: (x: 6pt, y: 3pt),
  stroke: (x, y) => if y > 0 { (top: .4pt + luma(110)) },
  ..if office != [] or logo != none {
    (grid.cell(colspan: 3, grid(columns: (1fr, auto), align: horizon, strong(office), logo)),)
  },
  grid.cell(colspan: 3, inset: (x: 6pt, y: 7pt), text(15pt, strong(title))),
  ..fields.pos().map(((name, value)) => par(leading: .35em)[#text(7pt, luma(70), name) \ #value#sym.space.nobreak]),
  ..signatures.map(name => grid.cell(inset: (x: 6pt, top: 3pt, bottom: 21pt), text(7pt, luma(70), name))),
  ..([],) * calc.rem-euclid(-fields.pos().len() - signatures.len(), 3),
)))

#let verdict(body) = block(width: 100%, stroke: 1.4pt, fill: luma(240), inset: 8pt, text(11.5pt, body))
#let warning(body) = block(width: 100%, stroke: (left: 2.5pt), inset: (left: 8pt, y: 3pt), body)
#let note(body) = block(sticky: true, above: .7em, below: .7em, { set par(leading: .5em); body })
#let values(body) = block(above: .75em, below: .75em, { set par(leading: .62em); body })
#let contents(title) = context {
  let entries = query(heading.where(level: 1)).map(each => link(
    each.location(), [#each.body #box(width: 1fr, repeat(gap: .2em)[.]) #each.location().page()],
  ))
  let half = calc.ceil(entries.len() / 2)
  block(breakable: false, above: 1.2em, text(9pt, grid(
    columns: (1fr, 1fr), column-gutter: 2em, row-gutter: .7em,
    grid.cell(colspan: 2, strong(title)),
    ..(entries.slice(0, half), entries.slice(half)).map(some => some.join(linebreak())),
  )))
}
#let small(body) = block(above: .7em, below: .7em, { set par(leading: .42em); text(8.8pt, body) })

// A "narrow" step has its caption beside it. A "long" one might not fit on a page.
#let step(kind, mark, caption, reference, before, first, rows, after) = {
  let lines = tall({
    for line in before { par(hanging-indent: 1.5em, line) }
    for (place, row) in rows.enumerate() {
      par(hanging-indent: 3.5em, if place == 0 { first } else { hide(first) } + row)
    }
    for line in after { par(line) }
  })
  let words(body) = { set par(leading: .4em); text(9pt, luma(45), body) }
  if kind == "narrow" {
    return block(above: .62em, below: .62em, width: 100%, breakable: false, grid(
      columns: (1.9em, auto, 1fr), align: (horizon, horizon, horizon + right),
      mark, lines, pad(left: 1em, words[#caption#h(.8em, weak: true)#box(reference)]),
    ))
  }
  let whole = {
    block(sticky: true, below: .5em, words(grid(
      columns: (19pt, 1fr, auto), mark, caption, pad(left: 1.5em, reference),
    )))
    pad(left: 1.9em, lines)
  }
  // Measuring doubles the time.
  if kind == "long" {
    block(above: .9em, layout(room => {
      block(width: 100%, breakable: measure(whole, width: room.width).height > 90mm, whole)
    }))
  } else {
    block(above: .8em, below: .7em, width: 100%, breakable: false, whole)
  }
}

// The columns of a table, and the least width that it needs. Those of words ("w") take what is left,
// but keep room for a long German word. To leave them that, the widest of the others wrap.
#let fitted(kinds, lines, room) = {
  let is-words = kinds.clusters().map(kind => kind == "w")
  let natural = array.zip(..lines).map(cells => measure(text(9pt, grid(..cells))).width + 10.1pt)
  let widths(cap) = natural.zip(is-words).map(((own, words)) => calc.min(own, if words { 55mm } else { cap }))
  let cap = room
  while cap > 50mm and widths(cap).sum() > room { cap -= 1mm }
  let columns = widths(cap).zip(is-words, natural)
  (columns.map(((width, words, own)) => if words { calc.min(own, 110mm) / 1mm * 1fr } else { width / 9pt * 1em }), widths(cap).sum())
}

// Measuring is slow, so a table that is surely narrower than its room, by `at-most`, is spared it.
#let grid-table(caption, kinds, head, rows, has-totals, at-most) = block(above: .9em, layout(room => {
  let (columns, needed) = if "w" in kinds {
    fitted(kinds, (head.map(strong), ..rows), room.width)
  } else { ((auto,) * kinds.len(), none) }
  let body = table(
    columns: columns,
    align: kinds.clusters().map(kind => if kind == "r" { right } else { left }),
    inset: (x: if kinds.len() > 8 { 3pt } else { 5em / 9 }, y: 2.8pt),
    stroke: (x, y) => (
      bottom: if y == 0 or (has-totals and y == rows.len() - 1) { .6pt } else { .3pt + luma(200) },
    ),
    table.header(..head.map(strong)),
    ..rows.flatten(),
  )
  // A table is set smaller rather than let its columns collide.
  let excess = if "w" in kinds { needed / room.width } else if 1.08 * at-most < room.width { 1 } else { 1.08 * measure(text(9pt, body)).width / room.width }
  block(breakable: rows.len() > 6, {
    if caption != [] { block(sticky: true, below: .5em, text(9pt, luma(45), caption)) }
    set par(leading: .4em)
    text(9pt / calc.max(1, excess), body)
  })
}))

#let abreast(columns, tables) = block(above: .9em, grid(columns: columns, column-gutter: 1em, ..tables))

#let drawing(svg, caption) = block(width: 100%, breakable: false, above: .8em, below: .8em, align(center, {
  image(bytes(svg), format: "svg")
  block(above: .4em, { set par(leading: .42em); text(8.8pt, caption) })
}))
