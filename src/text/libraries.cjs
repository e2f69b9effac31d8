// These libraries have large tables, which most documents do not need. Text is laid out synchronously,
// and `require` is the one form of import that bundlers follow and yet leave unevaluated until it is
// called. The types are in libraries.d.cts.

exports.createBidi = () => {
  const loaded = require('bidi-js');
  return (loaded.default ?? loaded)();
};

exports.linebreak = () => require('linebreak');
