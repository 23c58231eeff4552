#lang racket/base
;; Checks and runs stlc programs with PLT Redex's own `stlc+lists` model, speaking the line protocol:
;;
;;   soundcheck conform stlc --server 'racket stlc-redex.rkt'

(require json
         racket/match
         (only-in redex/examples/stlc+lists M? type-check Eval))

;; soundcheck also takes `lambda` and `->`.
(define (respell datum)
  (match datum
    ['lambda 'λ]
    ['-> '→]
    [(? list?) (map respell datum)]
    [_ datum]))

;; #f unless the text is exactly one term.
(define (read-term text)
  (define in (open-input-string text))
  (with-handlers ([exn:fail:read? (λ (_) #f)])
    (define term (respell (read in)))
    (and (M? term) (eof-object? (read in)) term)))

;; Redex's integers have no bound, and stlc's wrap at 64 bits. Addition is the only arithmetic, so wrapping the
;; result is the same as wrapping each sum.
(define (wrap term)
  (match term
    [(? exact-integer?) (- (modulo (+ term (expt 2 63)) (expt 2 64)) (expt 2 63))]
    [(? list?) (map wrap term)]
    [_ term]))

(define (check term)
  (hasheq 'verdict (cond [(not term) "syntax-error"]
                         [(type-check term) "accept"]
                         [else "reject"])))

(define (run term)
  (match (Eval term)
    ["error" (hasheq 'outcome "error" 'error (hasheq 'kind "empty-list"))]
    [value (hasheq 'outcome "value" 'value (format "~s" (wrap value)))]))

(define (answer question)
  (with-handlers ([exn:fail? (λ (failure) (hasheq 'crash (exn-message failure)))])
    (define term (read-term (hash-ref question 'program)))
    (match (hash-ref question 'request)
      ["check" (check term)]
      ["run" (run term)])))

(define (say object)
  (write-json object)
  (newline)
  (flush-output))

(say (hasheq 'protocol 1 'requests '("check" "run")))
(for ([line (in-lines)])
  (define question (string->jsexpr line))
  (say (hash-set (answer question) 'id (hash-ref question 'id))))
