// fontkit takes longer to start than most documents take to draw, and most text needs only a part of
// it. See ../libraries.cjs.

exports.fontClass = () => require('fontkit/formats/WOFF2Font').WOFF2Font;

exports.scriptFinder = () => require('fontkit/shapers/DefaultShaper').forString;

exports.glyphInfoClass = () => require('fontkit/shapers/DefaultShaper').GlyphInfo;

exports.registerAllShapers = () => void require('fontkit');

// The package exports only a function whose output grows without bound.
exports.brotliDecoder = () => ({
  ...require('../../../node_modules/brotli/dec/streams.js'),
  ...require('../../../node_modules/brotli/dec/decode.js'),
});
