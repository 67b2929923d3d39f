<?php
// Responds to a post with what PHP parsed, and with what Laravel's validator makes of it by the `rules` in the query.
declare(strict_types=1);

// The manual has this line. It comes first, before anything else can replace the last error.
$isCut = preg_match('/Input variables exceeded|body parts limit exceeded/', error_get_last()['message'] ?? '') === 1;

require 'Illuminate/autoload.php';

use Illuminate\Foundation\Http\Middleware\ConvertEmptyStringsToNull;
use Illuminate\Http\Request;
use Illuminate\Translation\ArrayLoader;
use Illuminate\Translation\Translator;
use Illuminate\Validation\Factory;

$request = Request::capture();
$rules = json_decode($_GET['rules'] ?? '{}', true, flags: JSON_THROW_ON_ERROR);
$input = (new ConvertEmptyStringsToNull())->handle($request, fn (Request $request) => $request->post());
$validator = (new Factory(new Translator(new ArrayLoader(), 'en')))->make($input, $rules);

header('Content-Type: application/json');
echo json_encode(
    ['params' => $_POST, 'errors' => array_keys($validator->errors()->messages()), 'isCut' => $isCut],
    JSON_THROW_ON_ERROR,
);
