// Draws framed rings across both halves of a 128x64 KS0108 display, then turns it on.
//
//   lcdbench sim rtl/examples/rings_ks0108.sv -y rtl --module ks0108 --clock clk_i=50MHz
module rings_ks0108 #(
    parameter int ClockHz = 50_000_000
) (
    input logic clk_i,
    input logic rst_ni,

    output logic       lcd_rst_no,
    output logic       lcd_cs1_o,
    output logic       lcd_cs2_o,
    output logic       lcd_e_o,
    output logic       lcd_rs_o,
    output logic       lcd_rw_o,
    inout  wire  [7:0] lcd_db_io
);
  localparam int CentreX = 56;
  localparam int CentreY = 28;

  localparam logic [7:0] GoToPage0 = 8'hB8;
  localparam logic [7:0] GoToColumn0 = 8'h40;
  localparam logic [7:0] DisplayOn = 8'h3F;

  // Rings of equal area: one bit of the squared distance from the centre.
  function automatic logic dot(input logic [6:0] x, input logic [5:0] y);
    logic [8:0] dx, dy;
    dx = 9'(x) - 9'(CentreX);
    dy = 9'(y) - 9'(CentreY);
    if (x == 0 || x == 127 || y == 0 || y == 63) dot = 1'b1;
    else if (x < 3 || x > 124 || y < 3 || y > 60) dot = 1'b0;
    else dot = 9'(dx * dx + dy * dy) < 9'd256;
  endfunction

  typedef enum logic [2:0] {
    SetPage,
    SetColumn,
    Draw,
    Send,
    TurnOn,
    Done
  } state_e;

  state_e state_q;
  logic [6:0] x_q;
  logic [2:0] page_q, row_q;
  logic [7:0] dots_q, request;
  logic valid, ready, command;

  assign valid = state_q != Draw && state_q != Done;
  assign command = state_q != Send;
  // A byte is a column of eight dots, with bit 0 at the top.
  assign request = state_q == SetPage ? GoToPage0 | 8'(page_q)
                 : state_q == SetColumn ? GoToColumn0 : state_q == TurnOn ? DisplayOn : dots_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= SetPage;
      {page_q, x_q, row_q, dots_q} <= '0;
    end else if (state_q == Draw) begin
      dots_q <= {dot(x_q, {page_q, row_q}), dots_q[7:1]};
      row_q  <= row_q + 1'b1;
      if (&row_q) state_q <= Send;
    end else if (ready) begin
      case (state_q)
        SetPage:   state_q <= SetColumn;
        SetColumn: state_q <= Draw;
        Send: begin
          {page_q, x_q} <= {page_q, x_q} + 1'b1;
          if (!(&x_q)) state_q <= Draw;
          else if (!(&page_q)) state_q <= SetPage;
          else state_q <= TurnOn;
        end
        default:   state_q <= Done;
      endcase
    end
  end

  logic [7:0] db, unused_rsp_byte;
  logic db_oe, unused_rsp_valid;
  assign lcd_db_io = db_oe ? db : 8'bz;

  lcd_ks0108_master #(
      .ClockHz(ClockHz)
  ) u_master (
      .clk_i,
      .rst_ni,
      .req_valid_i(valid),
      .req_ready_o(ready),
      .req_read_i(1'b0),
      .req_cmd_i(command),
      .req_right_i(x_q[6]),
      .req_both_i(command),
      .req_byte_i(request),
      .rsp_valid_o(unused_rsp_valid),
      .rsp_byte_o(unused_rsp_byte),
      .lcd_rst_no,
      .lcd_cs1_o,
      .lcd_cs2_o,
      .lcd_e_o,
      .lcd_rs_o,
      .lcd_rw_o,
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(lcd_db_io)
  );
endmodule
