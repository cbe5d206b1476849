/** A film that is in the public domain in the United States. */
export interface Film {
  id: string
  title: string
  year: number
  genre: string
  director: string
  isSilent: boolean
}

const ROWS: [id: string, title: string, year: number, genre: string, director: string][] = [
  ['tt0000417', 'A Trip to the Moon', 1902, 'adventure', 'Georges Méliès'],
  ['tt0000439', 'The Great Train Robbery', 1903, 'western', 'Edwin S. Porter'],
  ['tt0010323', 'The Cabinet of Dr. Caligari', 1920, 'horror', 'Robert Wiene'],
  ['tt0012349', 'The Kid', 1921, 'comedy', 'Charlie Chaplin'],
  ['tt0013442', 'Nosferatu', 1922, 'horror', 'F. W. Murnau'],
  ['tt0015324', 'Sherlock Jr.', 1924, 'comedy', 'Buster Keaton'],
  ['tt0017925', 'The General', 1926, 'comedy', 'Buster Keaton'],
  ['tt0063350', 'Night of the Living Dead', 1968, 'horror', 'George A. Romero'],
]

/** The whole catalog. */
export const FILMS: Film[] = ROWS.map(([id, title, year, genre, director]) => ({
  id,
  title,
  year,
  genre,
  director,
  isSilent: year < 1927,
}))
