// The layout for Typst; its measures are those of dossier.css. The document arrives as data and is never evaluated.
#let doc = json("document.json")
#let blue = rgb("#173f66")
#let lacking = json("lacking.json")
#let face(name, lacks) = if lacks == "" { name } else { (name: name, covers: regex("[^" + lacks + "]")) }
#let regular = (face("STIX Two Math", lacking.regular), "DejaVu Sans")
#let bold = (font: (face("Source Serif Pro", lacking.bold), ..regular), weight: "bold")

// Lines of a fixed height, as CSS sets them.
#let sized(size, line, body, ..style) = text(
  size: size, top-edge: line / 2 + 0.262 * size, bottom-edge: 0.262 * size - line / 2, ..style, body,
)
#let small(body, ..style) = sized(8.3pt, 10.4pt, body, ..style)
#let normal-or-small(is-small, body) = if is-small { small(body) } else { body }
#let anchor(name) = if name != "" [#metadata(none)#label(name)]
#let script(shift, body) = text(size: 0.72em, baseline: shift, top-edge: 0pt, bottom-edge: 0pt, body)

#let bar(filled, failed, worst) = block(inset: (top: 2.7pt), block(width: 100%, height: 6.4pt, {
  place(rect(width: filled * 100%, height: 100%, fill: if failed { black } else { luma(140) }))
  if worst > filled { place(dy: 2.2pt, rect(width: worst * 100%, height: 2pt, fill: if failed { black } else { luma(140) })) }
  place(rect(width: 100%, height: 100%, stroke: 0.4pt + luma(85)))
  place(dx: 80%, dy: -2.3pt, line(angle: 90deg, length: 11pt, stroke: 0.8pt))
}))

#let change-bar = context box(place(
  dx: if doc.letter { 56.5pt } else { 55pt } - here().position().x, dy: -8.5pt, rect(width: 2pt, height: 11pt, fill: black),
))

#let runs(items) = for run in items {
  if type(run) == str { run } else {
    let kind = run.at(0)
    if kind == "sub" { script(0.28em, runs(run.at(1))) }
    else if kind == "sup" { script(-0.5em, runs(run.at(1))) }
    else if kind == "group" { text(tracking: 0.095em, run.at(1)) }
    else if kind == "break" { box() }  // a place to break that, unlike a space of no width, adds nothing to the text
    else if kind == "strong" { text(..bold, runs(run.at(1))) }
    else if kind == "link" { link(label(run.at(2)), runs(run.at(1))) }
    else if kind == "anchor" { anchor(run.at(1)) }
    else if kind == "changed" { change-bar }
    else if kind == "bar" { bar(run.at(1), run.at(2), run.at(3)) }
    else { panic("unknown run " + kind) }
  }
}

// A picture at its own size, or smaller.
#let fitted(picture, width, height) = context {
  let own = measure(image(picture.file, format: picture.format))
  let factor = calc.min(1, width / own.width, height / own.height)
  image(picture.file, format: picture.format, width: factor * own.width, height: factor * own.height)
}

#let formula(math) = block(width: math.width * 1pt, height: math.height * 1pt, {
  image(bytes(math.svg), format: "svg", width: 100%, height: 100%)
  for (target, x, y, width, height) in math.links {
    place(top + left, dx: x * 1pt, dy: y * 1pt, link(label(target), box(width: width * 1pt, height: height * 1pt)))
  }
})

#let data-table(it) = {
  let count = it.columns.len()
  let inset(x, y) = (left: it.columns.at(x).indent * 1pt, right: 3pt, y: y)
  let rows = for row in it.rows {
    if row.subheading {
      let title = text(..bold, fill: blue, runs(row.cells.first()))
      let rule = (bottom: 0.3pt + luma(153))
      let cell = grid.cell(colspan: count, align: left, inset: (x: 3pt, top: 3pt, bottom: 1pt), stroke: rule, title)
      (grid.header(level: 2, repeat: false, cell),)
    } else if row.whole {
      row.cells.map(runs)
    } else {
      row.cells.map(cell => grid.cell(breakable: true, runs(cell)))
    }
  }
  let heads = it.columns.enumerate().map(((x, column)) => grid.cell(
    fill: rgb("#e6e9ed"), inset: inset(x, 2pt), align: bottom, runs(column.header),
  ))
  set grid.cell(breakable: false)
  block(above: 3pt, below: 6pt, breakable: not it.whole, stroke: (bottom: 0.5pt + luma(119)), normal-or-small(it.small, grid(
    columns: it.columns.map(column => column.share * 481pt),
    align: it.columns.map(column => if column.align == "right" { right } else { left }),
    inset: range(count).map(x => inset(x, 0.7pt)),
    stroke: it.columns.map(column => if column.starts { (left: 0.5pt + luma(119)) }),
    grid.header(..heads),
    ..if rows == none { () } else { rows },
  )))
}

#let step(it, whole) = block(
  width: 100%, above: 5pt, breakable: not whole,
  inset: if it.judged { (left: 3.5pt, right: 2pt, y: 2pt) } else { 0pt },
  fill: if it.failed { luma(222) } else if it.judged { luma(242) },
  stroke: if it.judged { (left: 1.5pt + if it.failed { black } else { luma(119) }) },
  {
    anchor(it.anchor)
    let math = if it.math != none { block(inset: (left: 10pt, top: 1pt), sticky: not whole, formula(it.math)) }
    let name = text(..bold, fill: blue, runs(it.title)) + text(size: 8.6pt, runs(it.remarks))
    grid(
      columns: (1fr, it.source_width * 1pt), column-gutter: 10pt, align: (left, right),
      if it.math_beside_source { math } else { name },
      text(size: 8.3pt, fill: if it.judged { black } else { luma(68) }, runs(it.source)),
    )
    if not it.math_beside_source { math }
    for note in it.notes { block(inset: (left: 10pt), small(runs(note))) }
    for note in it.footnotes { block(inset: (left: 10pt), sized(7.6pt, 9.5pt, fill: luma(51), runs(note))) }
  },
)

// Measuring doubles the work, so it is kept for a step that may be taller than a page.
#let worked(it) = if it.whole { step(it, true) } else {
  context step(it, measure(step(it, true), width: 481pt).height < page.height - 104pt)
}

#let contents(it) = {
  heading(level: 2, it.title)
  let entry((title, target)) = link(label(target), {
    runs(title)
    box(width: 1fr, inset: (x: 1.5pt), repeat[.])
    context str(locate(label(target)).page())
  })
  let half = calc.ceil(it.chapters.len() / 2)
  let column(chapters) = for chapter in chapters { block(width: 100%, entry(chapter)) }
  block(breakable: false, grid(
    columns: (1fr, 1fr), inset: (right: 18pt), column(it.chapters.slice(0, half)), column(it.chapters.slice(half)),
  ))
}

#let blocks = (
  heading: it => heading(level: it.level, runs(it.runs) + anchor(it.anchor)),
  paragraph: it => block(spacing: 4pt, sticky: it.leads, normal-or-small(it.small, runs(it.runs))),
  items: it => block(spacing: 2pt, breakable: not it.whole, normal-or-small(it.small, grid(
    columns: (11pt, 1fr), align: (center, left), ..it.items.map(item => ([•], runs(item))).flatten(),
  ))),
  banner: it => block(
    width: 100%, above: 8pt, below: 6pt, inset: if it.good { (x: 8pt, y: 7pt) } else { (x: 9.5pt, y: 8.5pt) },
    stroke: if it.good { 1pt } else { 2.5pt }, outset: if it.good { -0.5pt } else { -1.25pt },
    fill: if not it.good { luma(233) },
    sized(14pt, 14pt, ..bold, it.word) + h(6pt) + " " + sized(9.5pt, 14pt, runs(it.detail)),
  ),
  table: data-table,
  figure: it => block(above: 8pt, below: 4pt, breakable: not it.whole, {
    block(if "svg" in it { image(bytes(it.svg), format: "svg", width: it.width * 1pt) } else { fitted(it.picture, 481pt, 400pt) })
    block(above: 1pt, small(fill: luma(51), runs(it.caption)))
  }),
  worked: worked,
  contents: contents,
)

#let title-block = {
  let names = {
    if doc.company != () { block(below: 2pt, sized(11pt, 13pt, runs(doc.company))) }
    block(sized(doc.title_size * 1pt, doc.title_size * 7pt / 6, ..bold, fill: blue, runs(doc.title)))
    if doc.subtitle != () { block(above: 2pt, sized(11pt, 13pt, runs(doc.subtitle))) }
  }
  if doc.logo == none { names } else {
    grid(columns: (1fr, auto), column-gutter: 10pt, names, fitted(doc.logo, 120pt, 42pt))
  }
  let caption(words) = sized(7pt, 8.5pt, fill: luma(68), words)
  let field((name, value)) = block(caption(runs(name))) + block(runs(value) + sym.space.nobreak)
  let dots = (top: (thickness: 0.4pt, paint: luma(85), dash: "dotted"))
  let signed(pair) = field(pair) + block(above: 15pt, width: 100%, stroke: dots, caption(doc.words.signature))
  let row(cells) = if cells != () {
    grid(columns: (1fr,) * cells.len(), stroke: 0.5pt + luma(85), inset: (x: 4pt, y: 2.25pt), ..cells)
  }
  if doc.fields != () { block(above: 6pt, row(doc.fields.map(field)) + doc.own_fields.map(cells => row(cells.map(field))).join() + row(doc.signatures.map(signed))) }
}

#let running(left, right) = sized(8pt, 10pt, fill: luma(68), left + h(1fr) + right)

#set document(
  title: doc.plain_title, author: if doc.author == "" { () } else { doc.author },
  description: doc.identity.join("; "), keywords: doc.identity,
)
// Kerning stays on: without it, Typst 0.15 crashes on text that runs from right to left.
#set text(
  font: regular, fallback: false, lang: doc.language, size: 9.5pt, top-edge: 8.5pt,
  bottom-edge: -3.5pt, ligatures: false, hyphenate: false, overhang: false,
)
#set par(leading: 0pt, spacing: 0pt, linebreaks: "simple")
#set page(
  paper: if doc.letter { "us-letter" } else { "a4" },
  margin: (top: 54pt, bottom: 50pt, ..if doc.letter { (x: 65.5pt) } else { (left: 64pt, right: 50.27pt) }),
  header-ascent: 22pt,
  footer-descent: 20pt,
  header: context if here().page() > 1 { running(doc.running_title, doc.reference) },
  footer: context running(
    doc.footer, (doc.words.page, str(here().page()), doc.words.of, str(counter(page).final().first())).join(" "),
  ),
)
#show heading: it => if it.level == 1 {
  block(width: 100%, above: 13pt, below: 4pt, sticky: true, stroke: (bottom: 0.6pt + blue), inset: (bottom: 0.3pt),
    sized(13pt, 16pt, ..bold, fill: blue, it.body))
} else {
  block(above: 8pt, below: 2pt, sticky: true, sized(10.5pt, 12pt, ..bold, fill: blue, it.body))
}

#for file in doc.attachments {
  pdf.attach(
    file.name, read(file.file, encoding: none),
    description: file.description, relationship: file.relationship, mime-type: file.media_type,
  )
}
#title-block
#for it in doc.blocks { blocks.at(it.kind)(it) }
