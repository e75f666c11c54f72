package org.modewright.report;

/** How the page looks, on a screen and on paper. Colour never says anything that words do not. */
final class StyleSheet {
  private static final String RULES =
      """

      body { margin: 2em auto; padding: 0 1em; max-width: 52em; color: #1f2328; background: #fff;
        font: 15px/1.45 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif;
        overflow-wrap: break-word; }
      h1 { margin: 0; font-size: 1.9em; }
      h2 { margin: 1.6em 0 .5em; font-size: 1.3em; border-bottom: 1px solid #828c97; }
      h3 { margin: 1.3em 0 .3em; font-size: 1.08em; }
      h4 { margin: .9em 0 .2em; font-size: 1em; }
      h2, h3, h4, .note { break-after: avoid; }
      p, ul, ol { margin: .45em 0; }
      a { color: #0550ae; text-decoration: none; }
      code { font: .88em/1.4 'DejaVu Sans Mono', Menlo, Consolas, monospace; white-space: pre-wrap;
        overflow-wrap: anywhere; }
      code span { white-space: nowrap; }
      table { width: 100%; margin: .5em 0; border-collapse: collapse; }
      th, td { padding: .25em .7em .25em 0; text-align: left; vertical-align: top;
        border-bottom: 1px solid #d5dae0; }
      th { font-size: .88em; color: #57606a; }
      td p { margin: 0; }
      td a { display: inline-block; max-width: 100%; }
      p, tr, svg, li, .banner, .whole { break-inside: avoid; }
      .keyed td:first-child { width: 9em; }
      .traced { table-layout: fixed; }
      .traced th:first-child { width: 18%; }
      .traced th:nth-child(3) { width: 14%; }
      .traced th:nth-child(4) { width: 23%; }
      .moves { table-layout: fixed; }
      .moves th { width: 17%; }
      .moves th:nth-child(3) { width: 46%; }
      svg { display: block; max-width: 100%; height: auto; margin: .6em 0; }
      .note { color: #57606a; font-size: .9em; }
      td .note { break-after: auto; }
      .edits { margin: .2em 0 .5em; padding-left: .6em; border-left: 2px solid #d5dae0; }
      .edits code { font-size: .8em; }
      .good { color: #1a7f37; }
      .bad { color: #c4232d; }
      .doubt { color: #7d5300; }
      .banner { margin: .6em 0; padding: .4em 1em; border: 1px solid; border-left-width: .5em; }
      .banner a { color: inherit; text-decoration: underline; }
      .banner p { color: #1f2328; }
      .banner .headline { color: inherit; font-size: 1.25em; font-weight: bold; }
      @media print {
        body { margin: 0; padding: 0; max-width: none; font-size: 10pt; }
        nav { display: none; }
        a { color: inherit; }
        svg { max-height: 215mm; }
      }
      """;

  private static final String PAGE =
      """
      @page { margin: 18mm 16mm;
        @bottom-left { content: "%s"; font: 7pt monospace; color: #57606a; }
        @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif; }
      }
      """;

  private StyleSheet() {}

  /** The sheet, with a footer for each printed page that must be no user's text. */
  static String with(String footer) {
    return RULES + PAGE.formatted(footer);
  }
}
