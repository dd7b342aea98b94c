//! Makes the code in the manual's pages doctests. That of `getting-started.md` is from the
//! project that `scripts/check-new` builds.

#[cfg(doctest)]
#[doc = concat!(include_str!("widgets.md"), include_str!("layout.md"), include_str!("input.md"))]
#[doc = concat!(include_str!("wiring.md"), include_str!("preview.md"), include_str!("product.md"), include_str!("performance.md"))]
#[doc = include_str!("controls.md")]
#[doc = include_str!("charts.md")]
struct Pages;
