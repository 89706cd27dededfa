# What a material's name says that it is. Each word is a regular expression, looked for anywhere in the name, which is
# first put in small letters with spaces for underscores. `\b` is the edge of a word.
#
# To add words, put a file with `own_steel_words` or `own_other_words` in a folder, and name that with --rules:
#
#   - {global: own_other_words, value: [accoya, '\bgfk\b']}

- global: own_steel_words
  doc: A user's words for steel. They count before all others.
  value: []

- global: own_other_words
  doc: A user's words for anything else.
  value: []

- global: reinforced_words
  doc: Concrete whose name has steel in it.
  value: ['(stahl|staal|stål)(faser|vezel|fiber)?.?beton', 'steel.?fib(re|er)', 'steel.?reinforced',
          'teräs.?betoni', 'armerad.?betong', 'stål.?betong', 'железобетон', 'сталефибро', '(钢筋|鋼筋|钢纤维)混凝土', '鉄筋',
          'reinforced.?concrete', 'b[eé]ton.?arm', 'hormig[oó]n.?armado', 'concreto.?armado', 'cemento.?armato',
          'calcestruzzo.?armato', 'gewapend', 'vasbeton', 'železobeton', 'betonarme', '\bl?c ?\d{2,3} ?/ ?\d{2,3}\b']

- global: steel_words
  doc: Steel, by word or by grade. These count before the words for other things, so a filled tube is kept.
  value: [steel, stahl, staal, stalen, acier, acero, acciaio, \baço\b, stål, teräs, \bstal\b, \bocel, acél, çelik,
          сталь, 鋼, 钢, \binox, \brvs\b, '\bs ?(235|275|355|420|450|460|500|690)',
          '\ba ?(36|53|500|572|588|913|992|1085)']

- global: other_words
  doc: Concrete, timber, masonry, other metals, glass, plastics and the like, by word or by grade.
  value:
    # Concrete and masonry
    [concrete, precast, beton, béton, 'hormig[oó]n', concreto, betão, calcestruzzo, żelbet, бетон, 混凝土, コンクリート,
     '\bl?c ?\d{2,3} ?/ ?\d{2,3}\b', '^c ?\d\d$', '^\d{4} ?psi$', grout, mortar, 'm[oö]rtel', cement, screed, estrich,
     masonry, brick, '\bcmu\b', stone, mauerwerk, ziegel, stein\b, metselwerk, steen, 'ma[cç]onnerie', brique, ladrillo,
     muratura, laterizio, '\btegl?e?l?\b', кирпич,
     # Timber
     timber, wood, lumber, glulam, '\b(clt|lvl|osb|bsh|kvh)\b', '\bgl ?\d\d', '\b[cd](14|16|18|24|27|30|35|40)\b',
     '\b(oak|pine|spruce|fir|larch|cedar)\b', '\b(hard|loof|naald|vuren|eiken|grenen)?hout', multiplex, holz,
     '\bbois\b', madera, madeira, legno, '\b(lim)?tr[äæe]( |$)', '\b(liima)?puu\b', drewno, dřevo, дерев, 木,
     # Other metals
     alumin, алюмини, 铝, アルミ, '\ben.?aw\b', '\b60[68]\d.?t\d', copper, kupfer, '\bkoper\b', cuivre, brass,
     messing, bronze,
     # Glass, plastics, boards and insulation
     glas, glazing, '\bverre\b', vidrio, vetro, стекло, plastic, kunststof, '\b(pvc|hdpe|ptfe|[gf]rp|epdm|eps|xps)\b',
     rubber, neopre, elastomer, gypsum, gips, plaster, insulation, isolat, isolier, dämm]

- function: names_any(text, words)
  is: words | length > 0 and matches(text, words | join('|'))

- function: substance(name)
  doc: steel, other, or none if the name does not tell.
  is: substance_in((name or '') | lower | replace('_', ' ') | trim)

- function: substance_in(text)
  is:
    if names_any(text, own_steel_words): steel
    if names_any(text, own_other_words + reinforced_words): other
    if names_any(text, steel_words): steel
    if names_any(text, other_words): other
