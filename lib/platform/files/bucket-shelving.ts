import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { paginateListObjectsV2, S3 } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import type { Environment } from '@/lib/platform/config/environment';
import { withScratchFolder } from './scratch';
import type { Content, Shelving } from './shelving';

/** An upload has at most 10,000 parts, so a file can have 156 GiB. */
const PART_BYTES = 16 * 1024 * 1024;
/** The most that S3 copies in one request. */
const MOST_COPIED_BYTES = 5 * 1024 ** 3;
/** A slow shopper's download holds one. */
const MOST_SOCKETS = 2000;

type Listed = Awaited<ReturnType<Shelving['list']>>;

/** Whatever is left out here, the client would look for in AWS's variables and files, and then on the network. */
function clientFor(settings: Environment): S3 {
  const { GALLERIA_S3_ACCESS_KEY: accessKeyId = '', GALLERIA_S3_SECRET_KEY: secretAccessKey = '' } = settings;
  // Its notice of future versions' needs would break the log's one JSON object a line.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const agent = { keepAlive: true, maxSockets: MOST_SOCKETS };
  return new S3({
    endpoint: settings.GALLERIA_S3_ENDPOINT,
    region: settings.GALLERIA_S3_REGION,
    credentials: { accessKeyId, secretAccessKey },
    forcePathStyle: settings.GALLERIA_S3_PATH_STYLE,
    defaultsMode: 'standard',
    retryMode: 'standard',
    maxAttempts: 3,
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    followRegionRedirects: false,
    disableS3ExpressSessionAuth: true,
    // Not every compatible server takes AWS's newer checksums.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: {
      ...{ connectionTimeout: 5000, requestTimeout: 120_000, throwOnRequestTimeout: true, socketTimeout: 600_000 },
      ...{ httpAgent: agent, httpsAgent: agent },
    },
  });
}

/** A bucket that is gone is a fault, and no missing file. */
function nullIfMissing(error: Error): null {
  if (error.name === 'NoSuchKey' || error.name === 'NotFound') return null;
  throw error;
}

export class BucketShelving implements Shelving {
  private readonly client: S3;
  private readonly bucket: string;
  /** Empty, or with a slash at its end. */
  private readonly prefix: string;

  constructor(settings: Environment) {
    const [bucket = '', ...folders] = (settings.GALLERIA_S3_BUCKET ?? '').split('/');
    this.client = clientFor(settings);
    this.bucket = bucket;
    this.prefix = folders.map((folder) => `${folder}/`).join('');
  }

  /** A stream goes up in parts, two at a time, and a failure takes them back. */
  async save(key: string, content: Content): Promise<void> {
    if (content instanceof Uint8Array) return void (await this.client.putObject({ ...this.at(key), Body: content }));
    const Body = Readable.from(content, { objectMode: false });
    const upload = new Upload({
      client: this.client,
      params: { ...this.at(key), Body },
      partSize: PART_BYTES,
      queueSize: 2,
    });
    await upload.done().finally(() => Body.destroy());
  }

  async open(key: string): Promise<Readable | null> {
    const object = await this.client.getObject(this.at(key)).catch(nullIfMissing);
    return object && (object.Body as Readable);
  }

  withLocalFile<T>(key: string, work: (path: string) => Promise<T>): Promise<T> {
    return withScratchFolder(async (folder) => {
      const copy = path.join(folder, 'file');
      const content = await this.open(key);
      if (content) await writeFile(copy, content, { mode: 0o600 }).finally(() => content.destroy());
      return work(copy);
    });
  }

  async size(key: string): Promise<number | null> {
    return (await this.client.headObject(this.at(key)).catch(nullIfMissing))?.ContentLength ?? null;
  }

  async delete(key: string): Promise<void> {
    await this.client.deleteObject(this.at(key)).catch(nullIfMissing);
  }

  async move(from: string, to: string): Promise<void> {
    const tooLarge = ((await this.size(from)) ?? 0) > MOST_COPIED_BYTES ? await this.open(from) : null;
    const CopySource = `${this.bucket}/${this.prefix}${from}`.split('/').map(encodeURIComponent).join('/');
    await (tooLarge ? this.save(to, tooLarge) : this.client.copyObject({ ...this.at(to), CopySource }));
    await this.delete(from);
  }

  async list(folder: string, isWanted: (key: string) => boolean): Promise<Listed> {
    const Prefix = this.prefix + (folder && `${folder}/`);
    const found: Listed = [];
    for await (const page of paginateListObjectsV2({ client: this.client }, { Bucket: this.bucket, Prefix })) {
      for (const { Key = '', Size: bytes = 0, LastModified: writtenAt = new Date() } of page.Contents ?? []) {
        const parts = Key.slice(Prefix.length).split('/');
        const steps = parts.map((_, index) => path.posix.join(folder, ...parts.slice(0, index + 1)));
        // Some programs mark a folder with an empty object.
        if (!Key.endsWith('/') && steps.every((step) => isWanted(step)))
          found.push({ key: Key.slice(this.prefix.length), bytes, writtenAt });
      }
    }
    return found.sort((one, other) => (one.key < other.key ? -1 : 1));
  }

  async identity(): Promise<string> {
    return `s3://${this.bucket}/${this.prefix}`;
  }

  private at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.bucket, Key: this.prefix + key };
  }
}
