/** Other programs' words for our keys, which no likeness of spelling would find. */
const SYNONYMS: Record<string, RegExp> = {
  headingDeg: /^(theta|yaw|angle|bearing|course|orientation|direction)/,
  fovDeg: /^(width|wedge|field_?of_?view|tolerance)/,
  name: /^(label|id|title)$/,
  turningRadius: /^(r|rho)$|^(?!robot|body|inflation).*radius/,
  reverseFactor: /^(reverse|reversing|backward)/,
  cuspCost: /^(cusp|gear|change_?penalty|direction_?change|switch)/,
  forwardOnly: /^(dubins|no_?reverse|(can|allow)_?reverse)/,
  clearance: /^(margin|buffer|padding|safety|inflation|(robot|body)_?radius)/,
  body: /^(footprint|size|dimensions|vehicle|car)$/,
  steeringLength: /^(steer|smooth|clothoid|sharpness|transition)/,
  front: /^(length|nose|ahead)$/,
  rear: /^(back|tail|overhang)/,
  obstacles: /^(zones?|keep_?outs?|no_?go|exclusions?|walls|polygons|circles)/,
  boundary: /^(bounds|border|(geo)?fence|perimeter|area|field)$/,
  polygon: /^(points|vertices|corners|coordinates|outline|ring|exterior|rect)/,
  holes: /^(interiors?|inner|islands)/,
  circle: /^(dis[ck]|cent(er|re)|radius|x|y)$/,
  radius: /^(r|size|diameter)$/,
  x: /^(cx|cent(er|re))/,
  y: /^cy$/,
  closed: /^(open|loop|cycle|tour)$/,
  solver: /^(k|gap|sectors)$/,
  waypoints: /^(targets|goals|poses|stops)$/,
  lon: /^lng$/,
};

/** The known key that was most likely meant. */
export function nearestKey(typed: string, known: string[]): string {
  const wanted = typed.slice(0, 40).toLowerCase();
  const distanceTo = (key: string): number => {
    const spelling = key.toLowerCase();
    const isAkin = SYNONYMS[key]?.test(wanted) || (wanted.length > 2 && spelling.includes(wanted));
    // As a share of the length, or the shortest key would be near to everything.
    return editDistance(wanted, spelling) / Math.max(wanted.length, key.length) - (isAkin ? 1 : 0);
  };
  return known.reduce((best, key) => (distanceTo(key) < distanceTo(best) ? key : best));
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}
