<?php
// Prints what Symfony sends for a wrong order.
require 'Symfony/Component/Validator/autoload.php';
require 'Symfony/Component/Serializer/autoload.php';

use Symfony\Component\Serializer\Normalizer\ConstraintViolationListNormalizer;
use Symfony\Component\Validator\Constraints as Assert;
use Symfony\Component\Validator\Validation;

$rules = new Assert\Collection([
    'fields' => [
        'title' => new Assert\NotBlank(),
        'lines' => new Assert\All(new Assert\Collection(['unitPrice' => new Assert\Positive()])),
    ],
    'allowExtraFields' => true,
]);
$violations = Validation::createValidator()->validate(json_decode(fgets(STDIN), true), $rules);
echo json_encode((new ConstraintViolationListNormalizer())->normalize($violations));
