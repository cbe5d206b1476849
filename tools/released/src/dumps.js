// Copies of a database's contents as plain commands, which any later server version can load.

const TO_COMMANDS = {
  string: async (redis, key) => [['SET', key, await redis.get(key)]],
  hash: async (redis, key) => [['HSET', key, ...Object.entries(await redis.hgetall(key)).flat()]],
  list: async (redis, key) => [['RPUSH', key, ...(await redis.lrange(key, 0, -1))]],
  set: async (redis, key) => [['SADD', key, ...(await redis.smembers(key))]],
  zset: async (redis, key) =>
    Promise.all(
      (await redis.zrange(key, 0, -1)).map(async (member) => {
        return ['ZADD', key, `${await redis.zscore(key, member)}`, member]
      }),
    ),
  stream: async (redis, key) =>
    (await redis.xrange(key, '-', '+')).map(([id, fields]) => ['XADD', key, id, ...fields]),
}

/** Gives the commands that make an ioredis client's database again, with the same expiry times. */
export async function dumpRedis(redis) {
  const commands = []
  for (const key of (await redis.keys('*')).sort()) {
    commands.push(...(await TO_COMMANDS[await redis.type(key)](redis, key)))
    const leftMs = await redis.pttl(key)
    if (leftMs > 0) commands.push(['PEXPIREAT', key, `${Date.now() + leftMs}`])
  }
  return commands
}

/** Gives the statements, each with its values, that make Plugwire's tables in D1 again. */
export async function dumpD1(db) {
  const schema = "SELECT type, name, sql FROM sqlite_master WHERE name LIKE 'plugwire%'"
  const statements = []
  for (const { type, name, sql } of (await db.prepare(schema).all()).results) {
    statements.push([sql])
    if (type !== 'table') continue
    for (const row of await db.prepare(`SELECT * FROM ${name}`).raw()) {
      statements.push([`INSERT INTO ${name} VALUES (${row.map(() => '?')})`, ...row])
    }
  }
  return statements
}

/** Writes a list as JSON, with a line for each item. */
export const formatList = (items) =>
  `[\n${items.map((one) => JSON.stringify(one)).join(',\n')}\n]\n`
