
    // Do not modify this file by hand!
    // Re-generate this file by running lit-localize

    
    import {str} from '@lit/localize';

    /* eslint-disable no-irregular-whitespace */
    /* eslint-disable @typescript-eslint/no-explicit-any */

    export const templates = {
      'none': `None`,
'empty': `Empty`,
'required': `This field is required`,
'minimum': str`Enter ${0} or more`,
'maximum': str`Enter ${0} or less`,
'exclusiveMinimum': str`Enter more than ${0}`,
'exclusiveMaximum': str`Enter less than ${0}`,
'multipleOf': str`Enter a multiple of ${0}`,
'enum': `Choose one of the options`,
'mustAccept': `Accept this to continue`,
'uncheckable': str`This cannot be checked: ${0}`,
'minLength': str`Enter at least ${0} {one:character|other:characters}`,
'maxLength': str`Enter at most ${0} {one:character|other:characters}`,
'minItems': str`Add at least ${0} {one:item|other:items}`,
'maxItems': str`Keep at most ${0} {one:item|other:items}`,
'uniqueItems': `Remove the duplicates`,
'contains': `A required item is missing`,
'maxContains': `Too many items are of the same kind`,
'propertyNames': `This name is not allowed`,
'oneOf': `This fits more than one option`,
'formatEmail': `Enter an email address`,
'formatUrl': `Enter a full address, such as https://example.com`,
'formatDate': `Enter a valid date or time`,
'typeInteger': `Enter a whole number`,
'typeNumber': `Enter a number`,
'typeString': `Enter text`,
'pattern': str`Use the format ${0}`,
'type': `This is the wrong kind of value`,
'const': str`This must be ${0}`,
'notAllowed': `This is not allowed here`,
'ambiguousNumber': str`This can be read in two ways. Write it like ${0}`,
'inexact': `This has too many digits to store exactly`,
'badNumber': str`Enter a number like ${0}`,
'tooManyDecimals': str`Use at most ${0} {one:decimal place|other:decimal places}, like ${1}`,
'wholeNumber': str`Enter a whole number like ${0}`,
'badAmount': str`Enter an amount like ${0}`,
'wrongCurrency': str`Enter the amount in ${0}, like ${1}`,
'noSuchTime': `This time does not exist in your time zone`,
'badTime': str`Enter a time like ${0}`,
'badDate': str`Enter a date like ${0}`,
'badChoice': str`Enter ${0}`,
'badValueLike': str`Enter a value like ${0}`,
'badValue': `This is not in the expected format`,
'typeBoolean': `Choose yes or no`,
    };
  