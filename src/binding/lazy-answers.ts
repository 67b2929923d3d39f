import {lazyModule} from '../primitives/lazy-module.js';
import {readCommonAnswer, type AnswerReader} from './server-answer.js';

export const answerShapes = lazyModule(() => import('./server-error-shapes.js'));

/** Reads what the code at hand can. Should the table of shapes fail to load, an uncommon answer still is a refusal. */
export const readAnswer: AnswerReader = (answer, isField) =>
  (answerShapes.module?.readAnyAnswer ?? readCommonAnswer)(answer, isField) ??
  (answerShapes.error && [{message: '', places: []}]);
