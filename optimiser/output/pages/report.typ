// Renders the report's blocks. All text comes as JSON data, so none of it is read as markup.
#let report = json(bytes(sys.inputs.report))
#let grey = luma(80)

#set document(title: report.title, date: none)
#set text(size: 9.5pt, lang: report.lang, hyphenate: true, number-width: "tabular")
#set page(paper: "a4", margin: (left: 22mm, right: 16mm, top: 18mm, bottom: 20mm), footer: context {
  set text(size: 8pt, fill: grey)
  report.footer + h(1fr) + counter(page).display("1 / 1", both: true)
})
#set sub(typographic: false, size: 0.72em, baseline: 0.22em)
#set table(inset: (x: 4pt, y: 3pt), stroke: (x, y) => (bottom: 0.3pt + luma(200)))
#set table.cell(breakable: false)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): it => block(sticky: true, width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 3pt), above: 14pt, text(size: 12pt, it.body))
#show heading.where(level: 3): set text(size: 10pt)
// A word too long for its line may break anywhere.
#show regex("\S{36,}"): it => it.text.clusters().map(box).join()

#let runs(parts) = parts.enumerate().map(((n, part)) => if calc.odd(n) { sub(part) } else { part }).join()

#for block_ in report.blocks {
  let kind = block_.kind
  if kind == "heading" {
    if block_.level < 2 { pagebreak(weak: true) }
    heading(level: calc.max(block_.level, 1), block_.text)
  } else if kind == "paragraph" {
    par(block_.text)
  } else if kind == "verdict" {
    let colour = if block_.status == "pass" { rgb("#15803d") } else { rgb("#b91c1c") }
    block(width: 100%, inset: 8pt, fill: colour.lighten(92%), stroke: (left: 3pt + colour), strong(block_.text) + linebreak() + block_.detail)
  } else if kind == "bullets" {
    list(..block_.lines)
  } else if kind == "figure" {
    block(breakable: false, width: 100%, align(center, image(bytes(block_.svg), format: "svg") + text(size: 8.5pt, fill: grey, block_.caption)))
  } else if kind == "listing" {
    set text(font: "DejaVu Sans Mono", size: 7pt, hyphenate: false)
    block(block_.text.split("\n").join(linebreak()))
  } else if kind == "pagebreak" {
    pagebreak(weak: true)
  } else if kind == "table" {
    table(
      columns: range(block_.numeric.len()).map(n => if n == block_.wide { 1fr } else { auto }),
      align: block_.numeric.map(numeric => if numeric { right } else { left }),
      ..if block_.titles.len() > 0 { (table.header(..block_.titles.map(cell => table.cell(fill: luma(240), strong(runs(cell))))),) },
      ..block_.rows.map(row => row.map(runs)).flatten(),
    )
  } else if kind == "steps" {
    table(
      columns: (25%, 1fr, 14%, 12%),
      align: (left, left, right, left),
      ..block_.rows.map(row => (
        row.label,
        runs(row.formula) + if row.numbers != "" { linebreak() + text(fill: grey, row.numbers) },
        if row.strong { strong(row.value) } else { row.value },
        text(size: 8pt, fill: grey, row.source),
      )).flatten(),
    )
  }
}
