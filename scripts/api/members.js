import ts from 'typescript';

const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;
const LIFECYCLE = /^(requestUpdate|\w+Callback)$/;

const nativeInput = (checker) =>
  checker.getDeclaredTypeOfSymbol(
    checker.resolveName('HTMLInputElement', undefined, ts.SymbolFlags.Type, false),
  );

/** A type as text. A union of string literals is spelt out, for editors to complete. */
function typeText(checker, type) {
  const defined = checker.getNonNullableType(type);
  const literals =
    defined.isUnion() && defined.types.every((member) => member.isStringLiteral())
      ? defined.types
      : undefined;
  if (literals)
    return literals
      .map(({value}) => `'${value}'`)
      .sort()
      .join(' | ');
  return checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation |
      ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
      ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
  );
}

function describeMethod(checker, type) {
  const [signature] = type.getCallSignatures();
  return {
    kind: 'method',
    parameters: signature.parameters.map((parameter) => ({
      name: parameter.name,
      type: {text: typeText(checker, checker.getTypeOfSymbol(parameter))},
      ...(checker.isOptionalParameter(parameter.valueDeclaration) && {optional: true}),
    })),
    return: {type: {text: typeText(checker, signature.getReturnType())}},
  };
}

function describeField(checker, type, {flags, declarations}) {
  const readonly =
    flags & ts.SymbolFlags.Accessor
      ? !(flags & ts.SymbolFlags.SetAccessor)
      : ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Readonly;
  return {kind: 'field', type: {text: typeText(checker, type)}, ...(readonly ? {readonly: true} : {})};
}

function descriptionOf(checker, member) {
  const text = ts.displayPartsToString(member.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  // An override inherits the DOM's own comment, which is a bare link.
  const own = text.includes('[MDN Reference]') ? '' : text;
  const isNative = checker.getPropertyOfType(nativeInput(checker), member.name) !== undefined;
  return own || (isNative ? 'As on native controls.' : '');
}

/** A class's public members in the manifest's form, with its base classes' type parameters filled in. */
export function membersOf({checker, isOurs}, classSymbol) {
  return checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(classSymbol))
    .filter(({name, declarations: [node]}) => {
      const isPublic = !(ts.getCombinedModifierFlags(node) & HIDDEN) && !ts.isPrivateIdentifier(node.name);
      return isOurs(node) && isPublic && !LIFECYCLE.test(name);
    })
    .map((member) => {
      const describe = member.flags & ts.SymbolFlags.Method ? describeMethod : describeField;
      const description = descriptionOf(checker, member);
      return {
        name: member.name,
        ...(description && {description}),
        ...describe(checker, checker.getTypeOfSymbol(member), member),
      };
    });
}
