// Chromium ignores the page's referrer policy for fonts named in a style sheet that a script has
// made, as MathJax's is. It would send the page's whole address, and in a frame that holds a signed token.
// Fonts added through the font API keep to the policy.
{
  const { ready } = MathJax.startup;
  MathJax.startup.ready = () => {
    MathJax._.output.chtml.fonts.tex_ts.TeXFont.prototype.addFontURLs = (styles, fonts, folder) => {
      for (const font of Object.values(fonts)) {
        document.fonts.add(new FontFace(font["font-family"], font.src.replace("%%URL%%", folder)));
      }
    };
    ready();
  };
}
