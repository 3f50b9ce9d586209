import { KEYWORD, PARAPHRASE } from './texts.ts';

export const EMBEDDINGS = { url: 'https://embeddings.example.org/v1', model: 'stand-in' };

/** An OpenAI-compatible endpoint to which the paraphrase has a similarity of 0.8 to the keyword, and all else none. */
export async function answerEmbeddings(request: Request): Promise<Response> {
  const { input } = (await request.json()) as { input: string[] };
  const vectorOf = (text: string): number[] =>
    text.includes(KEYWORD) ? [1, 0] : text.includes(PARAPHRASE) ? [0.8, 0.6] : [0, 1];
  // The order of a reply is not promised, only its indices.
  return Response.json({ data: input.map((text, index) => ({ index, embedding: vectorOf(text) })).reverse() });
}
