// Lays out the document model. Strings are only ever placed as text; `eval` sees the generated maths alone.
#let doc = json(bytes(sys.inputs.document))

#let ink = rgb("#1c2733")
#let faint = rgb("#5d6975")
#let rule = rgb("#c9ced4")
#let tint = (pass: rgb("#1d7044"), fail: rgb("#b3261e"), incomplete: rgb("#8f5b00"))

// A caller's id may have no place to break. One that is too wide for its room breaks anywhere.
#let long-word = regex("\\S{14,}")
#let words(string, room) = {
  let done = 0
  for found in string.matches(long-word) {
    let too-wide = if room == none { found.text.len() > 40 } else { measure(box(found.text)).width > room }
    if too-wide {
      let is-word = found.text.contains(regex("^\\p{L}\\p{Ll}{0,27}\\W?$"))
      [#string.slice(done, found.start)]
      if is-word { text(hyphenate: true, found.text) } else { found.text.clusters().map(box).join() }
      done = found.end
    }
  }
  [#string.slice(done)]
}

#set document(title: doc.title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: doc.language, ligatures: false)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 14mm, top: if doc.header == "" { 14mm } else { 21mm }, bottom: 17mm),
  header: context if doc.header != "" and here().page() > 1 {
    set text(size: 7.5pt, fill: faint)
    set par(leading: 0.3em)
    words(doc.header, none)
    v(-4pt)
    line(length: 100%, stroke: 0.4pt + rule)
  },
  footer: context {
    set text(size: 7pt, fill: faint)
    line(length: 100%, stroke: 0.4pt + rule)
    v(-3pt)
    doc.footer
    h(1fr)
    [#doc.page_word #counter(page).display("1 / 1", both: true)]
  },
)
#counter(page).update(doc.first_page)
#set heading(numbering: "1.1")
#show heading.where(level: 1): set text(size: 12pt)
#show heading.where(level: 1): set block(above: 1.4em, below: 0.7em)
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 1.2em, below: 0.6em)
#show math.equation: set text(size: 0.92em)

// The track runs to η = 1.25, with a tick at 1.
#let bar(eta) = box(width: 25mm, height: 2.4mm, fill: rgb("#e9ecef"), {
  place(rect(width: calc.min(eta, 1.25) * 20mm, height: 100%, fill: if eta <= 1 { tint.pass } else { tint.fail }))
  place(dx: 20mm, dy: -0.4mm, line(angle: 90deg, length: 3.2mm, stroke: 0.6pt + ink))
})

#let inline(item, room) = {
  if type(item) == str { words(item, room) }
  else if item.kind == "strong" { strong(words(item.text, room)) }
  else if item.kind == "bar" { bar(item.utilisation) }
  else if item.kind == "mark" { text(weight: "bold", fill: tint.at(item.verdict), item.text) }
  else if item.display {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    box(eval("$display(" + item.source + ")$"))
  }
  else { box(eval("$" + item.source + "$")) }
}
// Most cells are one short string, which needs no work.
#let rich(items, room: none) = if items.len() == 1 and type(items.first()) == str and items.first().len() < 14 {
  items.first()
} else { items.map(item => inline(item, room)).join() }
#let fitted(items) = if items.any(item => type(item) == str and item.contains(long-word)) {
  layout(size => rich(items, room: size.width))
} else { rich(items) }

#let show-table(block) = {
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  let letters = block.columns.clusters()
  let cells(row) = row.zip(letters).map(((cell, letter)) => if letter == "w" { fitted(cell) } else { rich(cell) })
  let rows = if block.header == () { block.rows } else { (block.header, ..block.rows) }
  table(
    columns: letters.zip(block.weights).map(((letter, weight)) => if letter == "w" { weight * 1fr } else if letter == "g" { 4mm } else { auto }),
    align: letters.map(letter => if letter == "r" { right + top } else { left + top }),
    inset: (x, _) => (left: if x == 0 or "g" in letters.slice(x - 1, x + 1) { 3.5pt } else { 3.5pt + block.air * 3.5pt }, right: 3.5pt, y: 2.7pt),
    stroke: (x, y) => if rows.at(y).at(x) == () { none }
      else if y == 0 and block.header != () { (bottom: 0.6pt + ink) }
      else if y + 1 == rows.len() or rows.at(y + 1).first() != ("",) { (bottom: 0.3pt + rule) },
    ..if block.header != () { (table.header(..cells(block.header).map(cell => text(fill: faint, cell))),) },
    ..block.rows.map(row => cells(row).map(table.cell.with(breakable: false))).join(default: ()),
  )
}

#let show-values(lines) = {
  set text(size: 8pt)
  set par(leading: 0.35em)
  let starts(y) = y == 0 or lines.at(y).clause != lines.at(y - 1).clause
  let run(y) = 1 + range(y + 1, lines.len() + 1).position(next => next == lines.len() or starts(next))
  grid(
    columns: (30mm, 1fr, 24mm),
    inset: (y: 1.9pt, right: 2pt),
    stroke: (_, y) => if starts(y) { (top: 0.3pt + rule) },
    ..lines.enumerate().map(((y, line)) => (
      text(hyphenate: true, line.description),
      rich(line.equation),
      ..if starts(y) { (grid.cell(rowspan: run(y), text(size: 6.5pt, fitted((line.clause,)))),) },
    )).join(default: ()),
    grid.hline(stroke: 0.3pt + rule),
  )
}

#let show-derivation(block) = grid(
  columns: (43mm, 1fr),
  align: horizon,
  inset: (y: 2.2pt, right: 4pt),
  stroke: (_, y) => if y > 0 { (top: 0.25pt + rule) },
  ..block.lines.map(line => (
    grid.cell(breakable: false, {
      set par(leading: 0.35em)
      text(size: 8pt, line.description)
      linebreak()
      text(size: 6.5pt, fill: faint, line.clause)
    }),
    par(hanging-indent: 5mm, leading: 0.5em, rich(line.equation)),
  )).join(),
)

#text(size: 17pt, weight: "bold", words(doc.title, none))
#v(-5pt)
#text(fill: faint, doc.subtitle)

#if doc.title_block != () {
  let field((name, value)) = stack(spacing: 4pt, text(size: 7pt, fill: faint, name), fitted((value,)))
  let (first, ..others) = doc.title_block
  block(above: 1em, below: 1em, table(
    columns: (1fr,) * calc.max(others.len(), 1),
    stroke: 0.5pt + ink,
    table.cell(colspan: calc.max(others.len(), 1), field(first)),
    ..others.map(field),
  ))
}

#for item in doc.blocks {
  if item.kind == "heading" { heading(level: item.level, words(item.text, none)) }
  else if item.kind == "contents" {
    block(above: 1.4em, sticky: true, text(size: 12pt, weight: "bold", item.title))
    context {
      set text(size: 8.5pt)
      set par(leading: 0.42em)
      let parts = query(heading.where(level: 1).or(heading.where(level: 2)))
      let middle = parts.at(calc.div-euclid(parts.len() - 1, 2)).location()
      show outline.entry.where(level: 1): set text(weight: "bold")
      let part(target) = outline(title: none, depth: 2, indent: 0pt, target: target)
      let all = selector(heading)
      grid(columns: (1fr, 1fr), gutter: 7mm, part(all.before(middle)), part(all.after(middle, inclusive: false)))
    }
  }
  else if item.kind == "values" {
    if item.title != "" { block(sticky: true, below: 0.5em, strong(words(item.title, none))) }
    block(above: 0.6em, below: 0.7em, sticky: item.title == "", breakable: item.columns.first().len() > 12, {
      grid(columns: (1fr, 1fr), column-gutter: 4mm, ..item.columns.map(lines => if lines != () { show-values(lines) }))
    })
  }
  else if item.kind == "paragraph" and item.small {
    block(sticky: true, above: 0.9em, below: 0.6em, text(size: 8.5pt, rich(item.content)))
  }
  else if item.kind == "paragraph" { par(rich(item.content)) }
  else if item.kind == "banner" {
    let colour = tint.at(item.verdict)
    block(width: 100%, inset: 7pt, fill: colour.lighten(91%), stroke: (left: 2.5pt + colour), {
      text(size: 12pt, weight: "bold", fill: colour, item.title)
      h(1em)
      item.text
    })
  }
  else if item.kind == "table" { block(breakable: item.rows.len() > 8, show-table(item)) }
  else if item.kind == "derivation" { block(breakable: item.lines.len() > 2, show-derivation(item)) }
  else if item.kind == "bullets" { list(..item.entries.map(entry => text(size: 8.5pt, rich(entry)))) }
  else if item.kind == "figure" {
    block(width: 100%, breakable: false, align(center, {
      image(bytes(item.svg), format: "svg")
      v(-4pt)
      text(size: 8pt, fill: faint, words(item.caption, none))
    }))
  }
}
