// fflate builds its tables as it starts, and few inputs are compressed. `require` is the one form of
// import that bundlers follow and yet leave unevaluated until it is called.

exports.loadInflaters = () => require('./inflaters.ts');
