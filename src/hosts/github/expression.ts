import { data, Evaluator, type Expr, Lexer, Parser } from '@actions/expressions';
import { falsy } from '@actions/expressions/result';
import { InputError, messageOf } from '../../errors.ts';

function parse(expression: string, contexts: string[]): Expr {
  return new Parser(new Lexer(expression).lex().tokens, contexts, []).parse();
}

/** What is wrong with a workflow expression, if anything is. */
export function checkExpression(expression: string, contexts: string[]): string | undefined {
  try {
    return parse(expression, contexts) ? undefined : 'The expression is empty';
  } catch (error) {
    return messageOf(error);
  }
}

/** Evaluates as GitHub does. An object or a list has no text. */
export function evaluate(
  expression: string,
  contexts: Record<string, unknown>,
): { text: string; isTrue: boolean } {
  const dictionary: data.Dictionary = JSON.parse(JSON.stringify(contexts), data.reviver);
  let value: data.ExpressionData;
  try {
    value = new Evaluator(parse(expression, Object.keys(contexts)), dictionary).evaluate();
  } catch (cause) {
    throw new InputError(`\`${expression.trim()}\` cannot be evaluated: ${messageOf(cause)}`, { cause });
  }
  return { text: value.primitive ? value.coerceString() : '', isTrue: !falsy(value) };
}
