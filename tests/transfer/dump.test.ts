import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { isDump, withDump } from '@/lib/engine/transfer/dump/read-dump';
import { withoutDoubleEncoding } from '@/lib/engine/transfer/dump/values';
import { Refusal } from '@/lib/engine/transfer/findings';
import { planFor } from '@/lib/engine/transfer/formats/oscommerce/plans';

const scratchFolder = mkdtempSync(path.join(tmpdir(), 'dump-'));
afterAll(() => rmSync(scratchFolder, { recursive: true }));

const teaShop = readFileSync(new URL('../samples/oscommerce-tea-shop.sql', import.meta.url), 'utf8');
const columns = ['id', 'name', 'price'];
const onlyItems = (table) =>
  table === 'items' ? { columns, key: ['id'], serial: 'id', guessColumns: () => columns } : undefined;

/** Each table's rows and the lines of its unfollowed statements, or the refusal. */
async function read(sql, { size = 1 << 16, ...source } = {}) {
  async function* chunks() {
    for (let at = 0; at < sql.length; at += size) yield sql.slice(at, at + size);
  }
  const now = '2020-02-02 20:20:20';
  return withDump({ start: sql, chunks: chunks(), scratchFolder, now, planFor: onlyItems, ...source }, async (dump) => {
    const tables = [...dump.tables].map(([name, { rows, unfollowed, fault }]) => {
      const staged = [...rows.places()].flatMap((at) => rows.read(at) ?? []);
      const lines = staged.map(({ line }) => Math.floor(line));
      return [
        name,
        { rows: staged.map(({ values }) => values), lines, unfollowed: unfollowed.count, fault: fault?.key },
      ];
    });
    return { ...Object.fromEntries(tables), skipped: [...dump.skipped] };
  }).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    return { refused: `${error.row}: ${error.key}` };
  });
}

test.for([
  [String.raw`'It\'s ''a'' \"b\" "c" \\ \n \# 100\%'`, `It's 'a' "b" "c" \\ \n # 100\\%`],
  [`"say ""hi""; -- /* # \`"`, 'say "hi"; -- /* # `'],
  ['0x4772C3BC6E', 'Grün'],
  [`X'4772FC6E'`, 'Grün'],
  [`_binary 'a'`, 'a'],
  [`_utf8'é'`, 'é'],
  ['CONVERT(0x61 USING utf8)', 'a'],
  ['NULL', null],
  [`'NULL'`, 'NULL'],
  ['now()', '2020-02-02 20:20:20'],
  ['- 1.50', '-1.5'],
  [`/* a, b */ concat('a', ',', 1) # c\n`, 'a,1'],
  [`'GrÃ¶ÃŸe â‚¬'`, 'Größe €'],
])('reads the value %s', async ([literal, value]) => {
  expect((await read(`INSERT INTO items VALUES (1, ${literal}, 2);`)).items.rows).toEqual([['1', value, '2']]);
});

test('text that merely has accents beside punctuation is not taken for double-encoded', () => {
  for (const text of ['Fuß…', 'CAFÉ»', 'SÃO PAULO', 'Ø²']) expect(withoutDoubleEncoding(text)).toBe(text);
  expect(withoutDoubleEncoding(Buffer.from('Чай').toString('latin1'))).toBe('Чай');
});

test('follows definitions, every form of INSERT, and what comes after', async () => {
  const dump = await read(`mysqldump: [Warning] Using a password on the command line can be insecure.
    /*M!999999\\- enable the sandbox mode */
    --a comment's quote
    CREATE DATABASE /*!32312 IF NOT EXISTS*/ shop; USE \`shop\`;
    drop table if exists items;
    create table /*!32312 IF NOT EXISTS*/ items (price decimal(15,4) default '9.5' not null, \`key\` enum('a','b'), id int,
      PRIMARY KEY (id)) TYPE=MyISAM AUTO_INCREMENT=7;
    insert into items values (1, 'a', 1), (2, 'b', NULL);
    ALTER TABLE \`shop\`.\`items\` ADD COLUMN name varchar(9) DEFAULT 'old' AFTER price, ADD KEY (name), DROP \`key\`;
    INSERT INTO shop.items VALUES (3, 'three', 3);
    INSERT IGNORE INTO items (ID, name) VALUES (3, 'ignored'), (4, 'four');
    REPLACE items SET id = 1, name = 'one', price = DEFAULT;
    INSERT INTO items (name) VALUE ('eight'); SET @last = LAST_INSERT_ID();
    INSERT INTO logs VALUES ('a;b', "c\\"", 0x00); /* INSERT INTO items VALUES (9, 'no', 9); */
    DELIMITER ;;
    /*!50003 CREATE*/ /*!50003 TRIGGER t AFTER INSERT ON logs FOR EACH ROW BEGIN
      INSERT INTO items VALUES (9, 'no', 9); DELETE FROM items; END */;;
    DELIMITER ;
    UPDATE items i SET i.price = ROUND(price * 1.1, 2), name = CONCAT(name, ' ', price) WHERE id IN (3, '4') AND name NOT LIKE 'F%';
    UPDATE items SET price = (SELECT price FROM items WHERE name = 'ONE') + 1 WHERE id = @last;
    INSERT INTO items (id, name, price) SELECT id + 10, name, 0 FROM items WHERE price BETWEEN 2 AND 2.5;
    DELETE FROM items WHERE id = 7 OR name IS NULL;
    UPDATE items SET colour = 'red' WHERE size > rand();`);

  expect(dump).toMatchObject({ skipped: ['shop.logs'], 'shop.items': { unfollowed: 0 } });
  expect(dump['shop.items'].rows).toEqual([
    ['1', 'one', '9.5'],
    ['3', 'three 3.3', '3.3'],
    ['4', 'four', '9.5'],
    ['8', 'eight', '10.5'],
    ['17', 'old', '0'],
  ]);
});

test.for([
  'UPDATE items SET price = 2 WHERE colour = 1',
  'UPDATE items SET price = rand()',
  'UPDATE items, costs SET items.price = costs.price WHERE items.id = costs.id',
  'UPDATE costs JOIN items ON items.id = costs.id SET items.price = 2',
  'DELETE items FROM items JOIN costs USING (id)',
  'DELETE FROM items WHERE id IN (SELECT id FROM costs)',
  'INSERT INTO items SELECT * FROM costs',
  `INSERT INTO items VALUES (2, md5('a'), 2)`,
  `LOAD DATA INFILE 'a.txt' INTO TABLE items`,
  `UPDATE items SET price = ${'('.repeat(5000)}2${')'.repeat(5000)}`,
])('notes a statement that it cannot follow, and changes nothing (%#)', async (statement) => {
  const { items } = await read(`INSERT INTO items VALUES (1, 'a', 1);\n${statement};`);
  expect(items).toMatchObject({ rows: [['1', 'a', '1']], unfollowed: 1 });
});

test.for([
  [`INSERT INTO items VALUES (1,'a',1),\n(2,'b`, '2: dumpTruncated'],
  [`INSERT INTO items VALUES (1,'a',1),\n(2,'b',2)`, '2: dumpTruncated'],
  [`\r\rINSERT INTO logs VALUES (1,'a;`, '3: dumpTruncated'],
  [`LOCK TABLES items WRITE;\nINSERT INTO items VALUES (1,'a',1);`, '2: dumpTruncated'],
  [teaShop.slice(0, teaShop.indexOf('INSERT INTO `tea_banners`')), '11: dumpTruncated'],
  [`INSERT INTO items VALUES (1,'a',1);\n<br /><b>Fatal error</b>: Maximum execution time`, '2: dumpUnreadable'],
  [`INSERT INTO logs VALUES (1)\nINSERT INTO items VALUES (1,'a',1);`, '2: dumpUnreadable'],
  [`INSERT INTO items VALUES (1,'${'a'.repeat(3_000_000)}',1);`, '1: dumpRowTooLong'],
])('refuses a damaged dump with its line (%#)', async ([sql, refused]) => {
  expect(await read(sql)).toEqual({ refused });
});

test('a row of any length is passed over in a table that is not used', async () => {
  const { items } = await read(
    `INSERT INTO logs VALUES ('${"a\\'\n".repeat(1000)}');\nINSERT INTO items VALUES (1,'a',1);`,
    {
      longestRow: 100,
      size: 7,
    },
  );
  expect(items).toMatchObject({ rows: [['1', 'a', '1']], lines: [1002] });
});

test('a spreadsheet with SQL in a cell is no dump', () => {
  expect(isDump('#,Name,Description\n1,Book,"Learn to write\nCREATE TABLE books (id int)"\n')).toBe(false);
  expect(isDump(teaShop)).toBe(true);
});

test('where the chunks end changes nothing', async () => {
  const whole = await read(teaShop, { planFor });
  expect(whole.tea_products.rows).toHaveLength(3);
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 900 }),
    fc.integer({ min: 900, max: 1500 }),
    async (size, longestRow) => {
      expect(await read(teaShop, { planFor, size, longestRow })).toEqual(whole);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

test('any text survives being dumped and read', async () => {
  const quoted = (text) => `'${text.replace(/[\\']/g, '\\$&')}'`;
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...`a'"\`\\;,()#-/* \n\r€`) }), { minLength: 1 });
  const property = fc.asyncProperty(texts, async (names) => {
    const rows = names.map((name) => `(NULL,${quoted(name)},1)`).join();
    const { items } = await read(`INSERT INTO logs VALUES ${rows};INSERT INTO items VALUES ${rows};`, {
      size: 3,
      longestRow: 80,
    });
    expect(items.rows.map(([, name]) => name)).toEqual(names);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test('a dump that is cut off anywhere before its closing lines is refused', async () => {
  const cuts = fc.integer({ min: teaShop.indexOf('INSERT INTO'), max: teaShop.lastIndexOf('SET SQL_NOTES') });
  const property = fc.asyncProperty(cuts, async (cut) => {
    expect((await read(teaShop.slice(0, cut), { planFor })).refused).toMatch(/dump(Truncated|Unreadable)/);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test('a mangled dump is read or refused, and nothing else', async () => {
  const pieces = [
    ...'\'"`\\();,#\0',
    '/*',
    '*/',
    '/*!',
    '-- ',
    '\nDELIMITER ',
    ' SELECT ',
    ' WHERE ',
    '0x',
    '1e999',
    '',
  ];
  const edit = fc.tuple(fc.nat(teaShop.length), fc.nat(40), fc.constantFrom(...pieces));
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), async (edits) => {
    const mangled = edits.reduce((sql, [at, lost, piece]) => sql.slice(0, at) + piece + sql.slice(at + lost), teaShop);
    outcomes.add((await read(mangled, { planFor })).refused?.split(' ')[1] ?? 'read');
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
  expect([...outcomes].sort()).toEqual(['dumpTruncated', 'dumpUnreadable', 'read']);
});
