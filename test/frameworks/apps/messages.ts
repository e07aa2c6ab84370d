export interface Message {
  id: number;
  author: string;
  text: string;
}

/** Made-up messages of one to several lines. */
export const messagesFrom = (first: number, length: number): Message[] =>
  Array.from({ length }, (_, i) => {
    const id = first + i;
    const words = 'and so on '.repeat(Math.abs(id * 23) % 37);
    return { id, author: id % 3 ? 'them' : 'me', text: `Message ${id} ${words}` };
  });
