import { catalogue, type Listing } from './catalogue.ts';

/** What people call some grids, in words that their listings lack. */
const NICKNAMES: Record<string, string | undefined> = {
  'EPSG:3857': 'Web Mercator Google',
  'EPSG:27700': 'United Kingdom Great Britain England Scotland Wales Ordnance Survey BNG',
  'EPSG:28992': 'Dutch Holland Rijksdriehoek',
  'EPSG:2056': 'Swiss Schweiz Suisse',
  'EPSG:2154': 'French',
  'EPSG:2193': 'NZTM2000',
  'EPSG:25832': 'Germany Deutschland Denmark Norway',
  'EPSG:25833': 'Germany Deutschland Norway',
  'EPSG:25830': 'Spain',
};
/** The datums that most of today's surveys are on. */
const CURRENT = /^(WGS 84|ETRS89|NAD83|GDA2020|NZGD2000|JGD2011|SIRGAS 2000) \//;

/** Without case and accents, and with digits apart from letters, so that "utm32n" finds "UTM zone 32N". */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z]+|\d+/g) ?? [];

const isOffered = ({ isDeprecated, definition }: Listing): boolean =>
  !isDeprecated && !/longlat|geocent/.test(definition);

const ENTRIES = catalogue()
  .filter(isOffered)
  .map((listing) => {
    const { code, name, area } = listing;
    return { listing, inName: wordsOf(`${code} ${name} ${NICKNAMES[code] ?? ''}`), inArea: wordsOf(area) };
  });

/** The grids whose code, name or area has a word that starts with each word of the query, the likeliest first. */
export function searchGrids(query: string, limit = 20): Pick<Listing, 'code' | 'name' | 'area'>[] {
  const wanted = wordsOf(query);
  if (wanted.length === 0) return [];
  const fit = (word: string, words: string[]): number =>
    words.includes(word) ? 4 : Number(words.some((other) => other.startsWith(word)));
  return ENTRIES.flatMap(({ listing, inName, inArea }) => {
    const fits = wanted.map((word) => Math.max(fit(word, inName), 0.75 * fit(word, inArea)));
    if (fits.includes(0)) return [];
    const fame = listing.code in NICKNAMES ? 1.5 : Number(CURRENT.test(listing.name));
    return [{ listing, score: fits.reduce((sum, part) => sum + part) + fame - listing.name.length / 100 }];
  })
    .sort((a, b) => b.score - a.score)
    .slice(0, limit)
    .map(({ listing: { code, name, area } }) => ({ code, name, area }));
}
