// fontkit takes longer to start than most documents take to draw. See ../libraries.cjs.

exports.fontkit = () => require('fontkit');
