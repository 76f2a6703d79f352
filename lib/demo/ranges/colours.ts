export const glaze = {
  rust: '#b85c3c',
  sage: '#7d9479',
  ink: '#3f566b',
  oat: '#e9dfcd',
  ochre: '#d3a04c',
  blush: '#e2ab98',
  terracotta: '#d4825c',
  chalk: '#f3efe6',
  forest: '#3f6b58',
  charcoal: '#3d3c3b',
};

export const casing = { silver: '#c9cbce', graphite: '#4c4e55', walnut: '#8a5a3a', bone: '#e6e1d6', signal: '#e8702a' };
