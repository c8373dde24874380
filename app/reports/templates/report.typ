// Lays out the document model. Strings are only ever placed as text; `eval` sees the generated maths alone.
#let doc = json(bytes(sys.inputs.document))

#let ink = rgb("#1c2733")
#let faint = rgb("#5d6975")
#let rule = rgb("#c9ced4")
#let tint = (pass: rgb("#1d7044"), fail: rgb("#b3261e"), incomplete: rgb("#8f5b00"))

#set document(title: doc.title, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: doc.language, ligatures: false)
#set par(leading: 0.55em, spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 14mm, top: 14mm, bottom: 17mm),
  footer: context {
    set text(size: 7pt, fill: faint)
    line(length: 100%, stroke: 0.4pt + rule)
    v(-3pt)
    doc.footer
    h(1fr)
    [#doc.page_word #counter(page).display("1 / 1", both: true)]
  },
)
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

#let inline(item) = {
  if type(item) == str { item }
  else if item.kind == "bar" { bar(item.utilisation) }
  else if item.kind == "mark" { text(weight: "bold", fill: tint.at(item.verdict), item.text) }
  else if item.display {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    box(eval("$display(" + item.source + ")$"))
  }
  else { box(eval("$" + item.source + "$")) }
}
#let rich(items) = items.map(inline).join()

#let show-table(block) = {
  set text(size: 8.5pt)
  let letters = block.columns.clusters()
  table(
    columns: letters.map(letter => if letter == "w" { 1fr } else { auto }),
    align: letters.map(letter => if letter == "r" { right + top } else { left + top }),
    inset: (x: 4pt, y: 3.2pt),
    stroke: (_, y) => (bottom: if y == 0 and block.header != () { 0.6pt + ink } else { 0.3pt + rule }),
    ..if block.header != () { (table.header(..block.header.map(cell => text(fill: faint, rich(cell)))),) },
    ..block.rows.map(row => row.map(cell => table.cell(breakable: false, rich(cell)))).join(default: ()),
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

#text(size: 17pt, weight: "bold", doc.title)
#v(-5pt)
#text(fill: faint, doc.subtitle)

#for item in doc.blocks {
  if item.kind == "heading" { heading(level: item.level, item.text) }
  else if item.kind == "paragraph" and item.small {
    block(sticky: true, below: 0.6em, text(size: 8pt, fill: faint, rich(item.content)))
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
  else if item.kind == "derivation" { show-derivation(item) }
  else if item.kind == "bullets" { list(..item.entries.map(entry => text(size: 8.5pt, rich(entry)))) }
  else if item.kind == "figure" {
    block(width: 100%, breakable: false, align(center, {
      image(bytes(item.svg), format: "svg")
      v(-4pt)
      text(size: 8pt, fill: faint, item.caption)
    }))
  }
}
