/** Gives the number that stands for a test's id, for a vendor whose ids are numbers. */
export const numericId = (id: string): number =>
  /^\d{1,15}$/.test(id)
    ? Number(id)
    : [...id].reduce((sum, character) => (sum * 131 + character.charCodeAt(0)) % (2 ** 45 - 55), 0)
