/** One thing that is wrong with a value. A missing property is reported at the property's own path. */
export interface Issue {
  path: (string | number)[];
  keyword: string;
  params: object;
  message: string;
}
