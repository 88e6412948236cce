// Inputs in an address: `?key=value`, and tables as `#tables=<version>.<base64url of deflated JSON>`.
import { bytesOf, label } from "../page.js";

const TABLES_PREFIX = "#tables=";
const TABLES_VERSION = 1;
const MOST_UNPACKED_BYTES = 20 * 1024 * 1024;
// Ours start with an underscore; the others are added by mail and social sites.
const NOT_AN_INPUT = /^(_|utm_|fbclid$|gclid$)/;

class LinkProblem extends Error {}

/**
 * @param {Value | undefined} first
 * @param {Value | undefined} second
 */
export function isSame(first, second) {
  if (first === second) return true;
  if (!Array.isArray(first) || !Array.isArray(second) || first.length !== second.length) return false;
  return first.every((row, index) => Object.keys(row).every((key) => row[key] === second[index][key]));
}

/**
 * The parameters that say what a case started from. The first example needs none.
 * @param {Partial<Case>} linked
 * @param {string} [firstStart]
 * @returns {Record<string, string>}
 */
export function caseOptions({ start, unconfirmed }, firstStart) {
  return {
    ...(start && start !== firstStart && { _start: start }),
    ...(unconfirmed?.length && { _unconfirmed: unconfirmed.join(",") }),
  };
}

/**
 * @param {string | URL} page
 * @param {Values} values files among them are left out
 * @param {Record<string, string>} [options] further parameters
 */
export async function linkTo(page, values, options = {}) {
  const url = new URL(page);
  const query = new URLSearchParams();
  /** @type {Record<string, {columns: string[], rows: string[][]}>} */
  const tables = {};
  for (const [key, value] of Object.entries({ ...values, ...options })) {
    if (typeof value === "string") query.set(key, value);
    else if (Array.isArray(value)) {
      const columns = [...new Set(value.flatMap((row) => Object.keys(row)))];
      tables[key] = { columns, rows: value.map((row) => columns.map((column) => row[column] ?? "")) };
    }
  }
  url.search = String(query);
  url.hash = Object.keys(tables).length ? `${TABLES_PREFIX}${TABLES_VERSION}.${await pack(tables)}` : "";
  return url;
}

/**
 * @param {Spec} spec
 * @param {URL} url
 * @returns {Promise<Case & {problems: string[]}>}
 */
export async function readLink(spec, url) {
  /** @type {Values} */
  const values = {};
  /** @type {Set<string>} */
  const problems = new Set();
  /**
   * @param {string} key
   * @param {Value} value
   * @param {string[]} kinds
   */
  const take = (key, value, kinds) => {
    if (Object.hasOwn(values, key)) problems.add(label("repeatedKey", { key }));
    if (kinds.includes(spec.kinds[key])) values[key] = value;
    else problems.add(label("unknownKey", { key: key.slice(0, 60) }));
  };
  for (const [key, value] of url.searchParams) {
    if (!NOT_AN_INPUT.test(key)) take(key, value, ["number", "choice", "text"]);
  }
  try {
    for (const [key, { columns, rows }] of Object.entries(await readTables(url.hash))) {
      const known = spec.kinds[key] === "table" ? spec.tables[key] : null;
      if (known && rows.length > known.mostRows) throw new LinkProblem("oversizedLink");
      const unknown = columns.filter((column) => known && !Object.hasOwn(known.blanks, column));
      for (const column of unknown)
        problems.add(label("unknownKey", { key: `${key}.${column}`.slice(0, 60) }));
      const places = Object.keys(known?.blanks ?? {}).map((name) => ({ name, at: columns.indexOf(name) }));
      const named = rows.map((cells) =>
        Object.fromEntries(places.map(({ name, at }) => [name, String(cells[at] ?? "")])),
      );
      take(key, named, ["table"]);
    }
  } catch (error) {
    problems.add(label(error instanceof LinkProblem ? error.message : "damagedLink"));
  }
  let start = url.searchParams.get("_start") ?? spec.firstStart;
  if (!Object.hasOwn(spec.starts, start)) {
    problems.add(label("unknownStart", { key: start.slice(0, 60) }));
    start = spec.firstStart;
  }
  const unconfirmed = (url.searchParams.get("_unconfirmed") ?? "")
    .split(",")
    .filter((key) => Object.hasOwn(values, key));
  return { start, values, unconfirmed, problems: [...problems].slice(0, 10) };
}

/**
 * @param {string} hash
 * @returns {Promise<Record<string, {columns: string[], rows: string[][]}>>}
 */
async function readTables(hash) {
  if (!hash.startsWith(TABLES_PREFIX)) return {};
  const [version, packed] = hash.slice(TABLES_PREFIX.length).split(".");
  if (Number(version) !== TABLES_VERSION) {
    throw new LinkProblem(Number(version) > TABLES_VERSION ? "newerLink" : "damagedLink");
  }
  const tables = JSON.parse(await unpack(packed));
  const isTable = (/** @type {any} */ table) =>
    Array.isArray(table.columns) && table.rows.every(Array.isArray);
  if (tables.constructor !== Object || !Object.values(tables).every(isTable))
    throw new LinkProblem("damagedLink");
  return tables;
}

/** @param {unknown} data */
async function pack(data) {
  const stream = new Blob([JSON.stringify(data)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} packed */
async function unpack(packed) {
  const bytes = bytesOf(packed.replaceAll("-", "+").replaceAll("_", "/"));
  // Fed in slices, because a decompressor expands each chunk whole before the limit can be checked.
  let offset = 0;
  const slices = new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) return controller.close();
      controller.enqueue(bytes.slice(offset, offset + 2048));
      offset += 2048;
    },
  });
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_UNPACKED_BYTES) throw new LinkProblem("oversizedLink");
      controller.enqueue(chunk);
    },
  });
  const unpacked = new Response(slices.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit));
  return unpacked.text().catch(() => {
    throw new LinkProblem(size > MOST_UNPACKED_BYTES ? "oversizedLink" : "damagedLink");
  });
}
