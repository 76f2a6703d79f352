import { JSON_TYPE } from './endpoint';
import type { Answer, Endpoint, Parameter, Reference, Schema } from './types';

const identityOf = (parameter: Parameter | Reference): string =>
  '$ref' in parameter ? parameter.$ref : `${parameter.in} ${parameter.name}`;

function eitherOf(ofStore?: Schema, ofMall?: Schema): Schema | undefined {
  if (!ofStore || !ofMall) return ofStore ?? ofMall;
  return {
    anyOf: [
      { title: 'At a store', ...ofStore },
      { title: 'At the mall', ...ofMall },
    ],
  };
}

const jsonOf = (part?: Pick<Answer, 'content'> | Reference): Schema | undefined =>
  part && 'content' in part ? part.content?.[JSON_TYPE]?.schema : undefined;

/** OpenAPI has one operation for a method and a path, where a store and the mall can each have their own. */
export function sharePath(store: Endpoint, mall: Endpoint): Endpoint {
  const known = store.parameters.map(identityOf);
  const further = mall.parameters
    .filter((parameter) => !known.includes(identityOf(parameter)))
    .map((parameter) =>
      '$ref' in parameter
        ? parameter
        : { ...parameter, required: undefined, description: `At the mall only. ${parameter.description ?? ''}`.trim() },
    );
  const responses = Object.entries({ ...mall.responses, ...store.responses }).map(([status, answer]) => {
    const schema = eitherOf(jsonOf(store.responses[status]), jsonOf(mall.responses[status]));
    return [status, schema ? { ...answer, content: { [JSON_TYPE]: { schema } } } : answer];
  });
  const body = eitherOf(jsonOf(store.requestBody), jsonOf(mall.requestBody));
  return {
    ...store,
    description: `${store.description}\n\n${mall.description} It is then \`${mall.operationId}\`: ${mall.summary.replace(/\.$/, '')}. Where a store has the mall’s hostname, the mall answers only if \`stores\` is given.`,
    tags: [...store.tags, ...mall.tags],
    security: [...new Map([...store.security, ...mall.security].map((way) => [Object.keys(way).join(), way])).values()],
    parameters: [...store.parameters, ...further],
    requestBody: body ? { required: false, content: { [JSON_TYPE]: { schema: body } } } : store.requestBody,
    responses: Object.fromEntries(responses),
  };
}
