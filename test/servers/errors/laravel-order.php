<?php
// Prints what Laravel sends for a wrong order.
require 'Illuminate/autoload.php';

use Illuminate\Translation\ArrayLoader;
use Illuminate\Translation\Translator;
use Illuminate\Validation\Factory;
use Illuminate\Validation\ValidationException;

$validator = (new Factory(new Translator(new ArrayLoader(), 'en')))->make(
    json_decode(fgets(STDIN), true),
    ['title' => 'required', 'lines.*.unitPrice' => 'integer|min:1'],
    ['required' => 'Give a title.', 'min' => 'Give at least :min.'],
);
$refusal = new ValidationException($validator);
echo json_encode(['message' => $refusal->getMessage(), 'errors' => $refusal->errors()]);
