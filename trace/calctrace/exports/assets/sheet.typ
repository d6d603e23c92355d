#let sheet(title: "", shown: [], author: (), language: "en", stamp: [], page-word: [], of-word: [], body) = {
  set document(title: title, author: author, date: auto)
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono", "Droid Sans Fallback"), size: 10pt, lang: language, ligatures: false)
  set page(
    paper: "a4",
    margin: (left: 23mm, right: 17mm, top: 22mm, bottom: 21mm),
    header: context if counter(page).get().first() > 1 {
      set text(8pt)
      block(width: 100%, stroke: (bottom: .4pt), inset: (bottom: 4pt), shown)
    },
    footer: context {
      set text(8pt)
      block(width: 100%, stroke: (top: .4pt), inset: (top: 4pt))[
        #stamp #h(1fr) #page-word #counter(page).display() #of-word #counter(page).final().first()
      ]
    },
  )
  set par(leading: .5em, spacing: .8em)
  set heading(numbering: "1.1")
  show heading: set text(10pt)
  show heading: set block(above: 1.3em, below: .8em)
  show heading.where(level: 1): it => block(
    width: 100%, above: 1.6em, below: .9em, sticky: true, stroke: (bottom: .6pt), inset: (bottom: 4pt),
    text(12pt)[#counter(heading).display()#h(.6em)#it.body],
  )
  body
}

// Equations are inline, in pieces between which a line can break; a block would leave the page.
#let tall(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: .55em, spacing: .55em)
  body
}

// Lets a word that is wider than its cell break anywhere.
#let breakable(body) = {
  show regex("\S{28,}"): it => it.text.clusters().map(box).join()
  body
}

#let title-block(title, office, logo, ..fields) = breakable(block(stroke: 1pt, grid(
  columns: (1fr,) * 3,
  inset: (x: 6pt, y: 4pt),
  stroke: (x, y) => if y > 0 { (top: .4pt + luma(110)) },
  ..if office != [] or logo != none {
    (grid.cell(colspan: 3, grid(columns: (1fr, auto), align: horizon, strong(office), logo)),)
  },
  grid.cell(colspan: 3, inset: (x: 6pt, y: 9pt), text(15pt, strong(title))),
  ..fields.pos().map(((name, value)) => [#text(7pt, luma(70), name) \ #value#sym.space.nobreak]),
  [],
)))

#let verdict(body) = block(width: 100%, stroke: 1.4pt, fill: luma(240), inset: 8pt, text(11.5pt, body))
#let warning(body) = block(width: 100%, stroke: (left: 2.5pt), inset: (left: 8pt, y: 3pt), body)
#let note(body) = block(sticky: true, above: 1em, below: 1em, { set par(leading: .7em); body })
#let repeat(body) = block(above: 1em, below: 1em, { set par(leading: .7em); body })
#let contents(title) = block(breakable: false, above: 1.5em)[#strong(title) #outline(title: none, depth: 1)]
#let small(body) = block(text(8.8pt, body))

#let step(may-be-long, caption, reference, before, left, rows, after) = {
  let head = block(sticky: true, below: .55em, text(9pt, luma(45), grid(
    columns: (1fr, auto), column-gutter: 1.5em, caption, reference,
  )))
  let lines = pad(left: 1.2em, tall(context {
    for line in before { par(hanging-indent: 1.5em, line) }
    let indent = measure(left).width + 1.4em
    for (place, row) in rows.enumerate() {
      let lead = if place == 0 { left } else { h(indent - 1.4em) }
      par(hanging-indent: indent, lead + row)
    }
    for line in after { par(line) }
  }))
  // Kept on one page, unless it is so long that it might not fit. Measuring doubles the time.
  if may-be-long {
    block(above: 1.05em, layout(room => {
      let is-long = measure(head + lines, width: room.width).height > 90mm
      block(width: 100%, breakable: is-long, head + lines)
    }))
  } else {
    block(above: 1.05em, width: 100%, breakable: false, head + lines)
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
  let columns = widths(cap).zip(is-words)
  (columns.map(((width, words)) => if words { width / 1mm * 1fr } else { width / 9pt * 1em }), widths(cap).sum())
}

#let grid-table(caption, kinds, head, rows, has-totals) = block(above: 1.05em, layout(room => {
  let (columns, needed) = if "w" in kinds {
    fitted(kinds, (head.map(strong), ..rows), room.width)
  } else { ((auto,) * kinds.len(), none) }
  let body = table(
    columns: columns,
    align: kinds.clusters().map(kind => if kind == "r" { right } else { left }),
    inset: (x: 5em / 9, y: 3.6pt),
    stroke: (x, y) => (
      bottom: if y == 0 or (has-totals and y == rows.len() - 1) { .6pt } else { .3pt + luma(200) },
    ),
    table.header(..head.map(strong)),
    ..rows.flatten(),
  )
  // A table is set smaller rather than let its columns collide.
  let excess = if "w" in kinds { needed / room.width } else { 1.08 * measure(text(9pt, body)).width / room.width }
  block(breakable: rows.len() > 12, {
    if caption != [] { block(sticky: true, below: .5em, text(9pt, luma(45), caption)) }
    text(9pt / calc.max(1, excess), body)
  })
}))

#let drawing(svg, caption) = block(width: 100%, breakable: false, above: 1.2em, below: 1.2em, align(center, {
  image(bytes(svg), format: "svg")
  block(above: .6em, text(8.8pt, caption))
}))
